/** Answers /status/N with that status, or for 0 drops the connection. /silence gets no answer. */
function statusServer() {
  return (request, response, next) => {
    const status = /^\/status\/(\d+)$/.exec(request.url)?.[1];
    if (request.url === '/silence') return;
    if (status === undefined) next();
    else if (status === '0') request.socket.destroy();
    else response.writeHead(Number(status), { 'Cache-Control': 'no-store' }).end();
  };
}

module.exports = async function (config) {
  const { launcherFor } = await import('./tools/lib/karma-launchers.mjs');
  const { plugin, launcher } = await launcherFor(process.env.ENGINE ?? 'chromium');

  config.set({
    frameworks: ['jasmine'],
    plugins: [require('karma-jasmine'), plugin, { 'middleware:status': ['factory', statusServer] }],
    beforeMiddleware: ['status'],
    reporters: ['dots'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: { Headless: launcher },
    // A long run of the model-based spec is silent for many minutes.
    browserNoActivityTimeout: process.env.MODEL_RUNS ? 0 : 120_000,
    pingTimeout: 120_000,
    client: {
      jasmine: {
        failSpecWithNoExpectations: true,
        stopOnSpecFailure: !!process.env.FAIL_FAST,
        // It only ends a spec that hangs. On a busy machine, the larger ones pass the default of 5 s.
        timeoutInterval: 30_000,
      },
      model: { runs: process.env.MODEL_RUNS, seed: process.env.MODEL_SEED },
    },
  });
};
