import { QUIET_FLAGS, findBrowser } from './browser.mjs';
import { isRoot } from './programs.mjs';
import { findFirefox, findWebKit } from './engines.mjs';

function WebKit(baseBrowserDecorator) {
  baseBrowserDecorator(this);
  this.name = 'WebKit';
  this._start = (url) => this._execCommand(findWebKit(), ['--geometry=1000x800', url]);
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
    process.env.FIREFOX_BIN = findFirefox();
    const { default: plugin } = await import('karma-firefox-launcher');
    // The first gives a headless window focus. The second keeps a closed network from being offline.
    const prefs = { 'focusmanager.testmode': true, 'network.manage-offline-status': false };
    return { plugin, launcher: { base: 'FirefoxHeadless', prefs } };
  },

  webkit: () => ({ plugin: { 'launcher:WebKit': ['type', WebKit] }, launcher: { base: 'WebKit' } }),
};

/** The Karma plug-in and the launcher's settings for a browser engine. */
export function launcherFor(engine) {
  if (!LAUNCHERS[engine]) {
    throw new Error(`No engine "${engine}". Known: ${Object.keys(LAUNCHERS).join(', ')}.`);
  }
  return LAUNCHERS[engine]();
}
