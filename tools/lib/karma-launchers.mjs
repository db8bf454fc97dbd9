import { existsSync, readdirSync } from 'node:fs';
import { QUIET_FLAGS, findBrowser } from './browser.mjs';
import { findOnPath, isRoot } from './programs.mjs';

/** WebKitGTK's own small browser. Debian keeps it in a folder for the architecture. */
const findWebKit = () =>
  readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find((path) => existsSync(path));

function WebKit(baseBrowserDecorator) {
  baseBrowserDecorator(this);
  this.name = 'WebKit';
  this._start = (url) => this._execCommand(process.env.WEBKIT_BIN, ['--geometry=1000x800', url]);
}

const LAUNCHERS = {
  async chromium() {
    process.env.CHROME_BIN = await findBrowser();
    const flags = [
      ...QUIET_FLAGS,
      // The leak specs force garbage collection and read the size of the heap.
      '--js-flags=--expose-gc',
      '--enable-precise-memory-info',
      // Chromium refuses to start as root with its sandbox on.
      ...(isRoot ? ['--no-sandbox'] : []),
    ];
    const { default: plugin } = await import('karma-chrome-launcher');
    return { plugin, launcher: { base: 'ChromeHeadless', flags } };
  },

  async firefox() {
    process.env.FIREFOX_BIN ??= findOnPath('firefox-esr') ?? findOnPath('firefox') ?? '';
    if (!process.env.FIREFOX_BIN)
      throw new Error('This needs Firefox (Debian: firefox-esr), or FIREFOX_BIN.');
    const { default: plugin } = await import('karma-firefox-launcher');
    // The first gives a headless window focus. The second keeps a closed network from being offline.
    const prefs = { 'focusmanager.testmode': true, 'network.manage-offline-status': false };
    return { plugin, launcher: { base: 'FirefoxHeadless', prefs } };
  },

  webkit() {
    process.env.WEBKIT_BIN ??= findWebKit() ?? '';
    if (!process.env.WEBKIT_BIN)
      throw new Error('This needs WebKitGTK (Debian: webkit2gtk-driver), or WEBKIT_BIN.');
    // Jasmine finds a spec's file by its depth in the stack, from which a tail call drops a frame.
    process.env.JSC_useTailCalls = 'false';
    return { plugin: { 'launcher:WebKit': ['type', WebKit] }, launcher: { base: 'WebKit' } };
  },
};

/** The Karma plug-in and the launcher's settings for a browser engine. */
export function launcherFor(engine) {
  if (!LAUNCHERS[engine]) {
    throw new Error(`No engine "${engine}". Known: ${Object.keys(LAUNCHERS).join(', ')}.`);
  }
  return LAUNCHERS[engine]();
}
