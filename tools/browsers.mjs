// Runs the library's specs in Firefox and WebKit. Arguments name the engines; the default is both.
import { choose } from './lib/choose.mjs';
import { NG, run } from './lib/run.mjs';

for (const engine of choose('engine', ['firefox', 'webkit'])) {
  // WebKitGTK has no headless mode. Only Chromium lets the leak specs collect garbage.
  const display = engine === 'webkit' ? ['xvfb-run', '--auto-servernum'] : [];
  const [command, ...args] = [...display, process.execPath, NG, 'test', 'ngx-stateful-view'];
  run(command, [...args, '--exclude=**/leaks.spec.ts'], {
    env: { ...process.env, ENGINE: engine },
  });
}
