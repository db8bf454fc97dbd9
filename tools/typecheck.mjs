// Type-checks the source, templates included, without the tests.
import { runBin } from './lib/run.mjs';

const NGC = '@angular/compiler-cli/bundles/src/bin/ngc.js';

// The demo imports the library from its source, so this covers all entry points but `testing`.
runBin(NGC, ['-p', 'tsconfig.app.json', '--noEmit']);
runBin('typescript/bin/tsc', ['-p', 'projects/ngx-stateful-view/tsconfig.lib.json', '--noEmit']);
runBin('typescript/bin/tsc', ['-p', 'projects/ngx-stateful-view/schematics', '--noEmit']);
runBin(NGC, ['-p', 'bench/tsconfig.json', '--noEmit']);
