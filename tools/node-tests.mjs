// Runs every *.test.mjs against the built package. Node 20 cannot expand the pattern itself.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './lib/run.mjs';

const tests = ['projects', 'tools'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith('.test.mjs'))
    .map((file) => join(folder, file)),
);
run(process.execPath, ['--test', '--test-reporter=spec', ...tests]);
