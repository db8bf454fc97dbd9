// Type-checks the source, templates included, without the tests.
import { runBin } from './lib/run.mjs';

const NGC = '@angular/compiler-cli/bundles/src/bin/ngc.js';

runBin(NGC, ['-p', 'tsconfig.app.json', '--noEmit']);
runBin(NGC, ['-p', 'tools/tsconfig.library.json']);
runBin('typescript/bin/tsc', ['-p', 'projects/ngx-stateful-view/schematics', '--noEmit']);
runBin(NGC, ['-p', 'bench/tsconfig.json', '--noEmit']);
