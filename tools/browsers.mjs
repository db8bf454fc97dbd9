// Runs the library's specs in Firefox and WebKit. Arguments name the engines; the default is both.
import { join } from 'node:path';
import { choose } from './lib/choose.mjs';
import { findFirefox, findWebKit, findXvfb } from './lib/engines.mjs';
import { root, run } from './lib/run.mjs';

const ENGINES = {
  firefox: { found: findFirefox, needs: 'Firefox (Debian: firefox-esr), or FIREFOX_BIN' },
  webkit: {
    found: () => findWebKit() && findXvfb(),
    needs: "WebKitGTK's MiniBrowser and xvfb-run (Debian: webkit2gtk-driver xvfb xauth)",
    // It has no headless mode.
    wrapper: ['xvfb-run', '--auto-servernum'],
  },
};

const engines = choose('engine', Object.keys(ENGINES));
const missing = engines.filter((engine) => !ENGINES[engine].found());
if (missing.length) {
  throw new Error(`The specs need ${missing.map((one) => ENGINES[one].needs).join(', and ')}.`);
}

for (const engine of engines) {
  const [command, ...args] = [
    ...(ENGINES[engine].wrapper ?? []),
    process.execPath,
    join(root, 'node_modules/@angular/cli/bin/ng.js'),
    'test',
    'ngx-stateful-view',
    // They force garbage collection and read the size of the heap, which only Chromium allows.
    '--exclude=**/leaks.spec.ts',
  ];
  run(command, args, { env: { ...process.env, ENGINE: engine } });
}
