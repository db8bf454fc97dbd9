module.exports = async function (config) {
  const { QUIET_FLAGS, findBrowser, isRoot } = await import('./tools/lib/browser.mjs');
  process.env.CHROME_BIN = await findBrowser();

  config.set({
    frameworks: ['jasmine'],
    plugins: [require('karma-jasmine'), require('karma-chrome-launcher')],
    reporters: ['dots'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        flags: [
          ...QUIET_FLAGS,
          // The leak specs force garbage collection and read the size of the heap.
          '--js-flags=--expose-gc',
          '--enable-precise-memory-info',
          // Chromium refuses to start as root with its sandbox on.
          ...(isRoot ? ['--no-sandbox'] : []),
        ],
      },
    },
    // A long run of the model-based spec is silent for many minutes.
    browserNoActivityTimeout: process.env.MODEL_RUNS ? 0 : 120_000,
    pingTimeout: 120_000,
    client: {
      jasmine: { failSpecWithNoExpectations: true, stopOnSpecFailure: !!process.env.FAIL_FAST },
      model: { runs: process.env.MODEL_RUNS, seed: process.env.MODEL_SEED },
    },
  });
};
