import { NextFunction, Request, Response, Router, json } from 'express';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_LATENCY, PAGE_SIZE, REPLIES, Wine, WineDetail, WinePage } from './contract';
import { LYRICS, takeStock } from './data';
import { notes, notesOf } from './notes';
import { tastings } from './tastings';
import { fold, validText } from './text';

const FAILURES = new Map<unknown, [status: number, message: string]>([
  ['error', [500, 'Deadlock in table cellar.']],
  ['forbidden', [403, 'The cellar key has been revoked.']],
  ['missing', [404, 'There is no such cellar.']],
]);

/** Waits and fails as the request's `latency` and `reply` ask. */
async function misbehave(request: Request, response: Response, next: NextFunction): Promise<void> {
  const reply = request.query['reply'] ?? 'rows';
  const latency = Number(request.query['latency'] ?? 0);
  if (!REPLIES.some((known) => known === reply)) {
    response.status(400).json({ message: `"reply" must be one of ${REPLIES.join(', ')}.` });
  } else if (!(latency >= 0 && latency <= MAX_LATENCY)) {
    response.status(400).json({ message: `"latency" must be from 0 to ${MAX_LATENCY}.` });
  } else {
    // A note is written at once, so that it can overtake a refresh.
    if (!request.path.includes('/notes')) await sleep(latency);
    const failure = FAILURES.get(reply);
    if (reply === 'drop') request.socket.destroy();
    else if (failure) response.status(failure[0]).json({ message: failure[1] });
    else next();
  }
}

function stock(request: Request): Wine[] {
  return request.query['reply'] === 'empty' ? [] : takeStock();
}

/** `order` is a column and a direction, as in `grape desc`. */
function sortBy(order: string, wines: Wine[]): void {
  const [column, direction] = order.split(' ');
  if (column !== 'name' && column !== 'grape') return;
  wines.sort((a, b) => a[column].localeCompare(b[column], 'en') * (direction === 'desc' ? -1 : 1));
}

export const api = Router()
  .use(misbehave)
  .use(notes)
  .use(tastings)
  .get('/wines', (request, response) => {
    response.json(stock(request).slice(0, Number(request.query['limit']) || undefined));
  })
  .get('/wines/:id', (request, response) => {
    const wine = takeStock().find(({ id }) => id === Number(request.params.id));
    if (!wine) response.status(404).json({ message: 'There is no such wine.' });
    else response.json({ wine, notes: notesOf(request) } satisfies WineDetail);
  })
  .get('/search', (request, response) => {
    const term = fold(String(request.query['term'] ?? ''));
    const page = Math.max(1, Math.floor(Number(request.query['page'])) || 1);
    const hits = stock(request).filter(({ name, grape }) =>
      fold(`${name} ${grape}`).includes(term),
    );
    sortBy(String(request.query['order'] ?? ''), hits);
    response.json({
      total: hits.length,
      wines: hits.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
      page,
      pages: Math.ceil(hits.length / PAGE_SIZE),
    } satisfies WinePage);
  })
  .post('/orders', json(), (request, response) => {
    if (validText(request.body?.wine)) response.status(204).end();
    else response.status(422).json({ detail: 'An order needs the name of a wine.' });
  })
  .get('/lyrics/:song', (request, response) => {
    const lyrics = LYRICS.get(request.params.song);
    if (!lyrics) response.status(404).json({ message: 'There is no such song.' });
    else response.json(request.query['reply'] === 'empty' ? { lines: [] } : lyrics);
  });
