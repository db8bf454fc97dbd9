import { NextFunction, Request, Response, Router } from 'express';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_LATENCY, PAGE_SIZE, REPLIES, Wine, WinePage } from './contract';
import { LYRICS, takeStock } from './data';

/** Waits and fails as the request's `latency` and `reply` ask. */
async function misbehave(request: Request, response: Response, next: NextFunction): Promise<void> {
  const reply = request.query['reply'] ?? 'rows';
  const latency = Number(request.query['latency'] ?? 0);
  if (!REPLIES.some((known) => known === reply)) {
    response.status(400).json({ message: `"reply" must be one of ${REPLIES.join(', ')}.` });
  } else if (!(latency >= 0 && latency <= MAX_LATENCY)) {
    response.status(400).json({ message: `"latency" must be from 0 to ${MAX_LATENCY}.` });
  } else {
    await sleep(latency);
    if (reply === 'drop') request.socket.destroy();
    else if (reply === 'error') response.status(500).json({ message: 'Deadlock in table cellar.' });
    else next();
  }
}

function stock(request: Request): Wine[] {
  return request.query['reply'] === 'empty' ? [] : takeStock();
}

export const api = Router()
  .use(misbehave)
  .get('/wines', (request, response) => {
    response.json(stock(request).slice(0, Number(request.query['limit']) || undefined));
  })
  .get('/search', (request, response) => {
    const term = String(request.query['term'] ?? '').toLowerCase();
    const page = Math.max(1, Math.floor(Number(request.query['page'])) || 1);
    const hits = stock(request).filter(({ name, grape }) =>
      `${name} ${grape}`.toLowerCase().includes(term),
    );
    response.json({
      wines: hits.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
      page,
      pages: Math.ceil(hits.length / PAGE_SIZE),
    } satisfies WinePage);
  })
  .get('/lyrics/:song', (request, response) => {
    const lyrics = LYRICS.get(request.params.song);
    if (!lyrics) response.status(404).json({ message: 'There is no such song.' });
    else response.json(request.query['reply'] === 'empty' ? { lines: [] } : lyrics);
  });
