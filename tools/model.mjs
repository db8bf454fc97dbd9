// The long run of the model-based specs. MODEL_RUNS and MODEL_SEED change its length and its seed.
import { ng } from './lib/run.mjs';

ng(['test', 'ngx-stateful-view', '--include=**/*model.spec.ts'], {
  env: { MODEL_RUNS: '100000', ...process.env },
});
