import { once } from 'node:events';
import express from 'express';

/** Serves a folder on a free loopback port. `routes` may add to the application first. */
export async function serveFolder(folder, routes = () => undefined) {
  const app = express();
  routes(app);
  app.use(express.static(folder));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
