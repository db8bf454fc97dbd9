import { Request, Router, json } from 'express';
import { MAX_NOTE_LENGTH, Tasting } from './contract';
import { takeStock } from './data';

/** By guest. They last until the server stops. */
const books = new Map<unknown, Tasting[]>();
let lastId = 2;

const GRAPES = [...new Set(takeStock().map(({ grape }) => grape))].sort();
const FIRST: Tasting[] = [
  { id: 1, title: 'Reds by the fire', grape: 'Syrah' },
  { id: 2, title: 'A summer evening', grape: 'Riesling' },
];

function tastingsOf({ query }: Request): Tasting[] {
  return books.get(query['guest']) ?? FIRST;
}

function othersOf(request: Request): Tasting[] {
  return tastingsOf(request).filter(({ id }) => id !== Number(request.params['id']));
}

export const tastings = Router()
  .get('/grapes', (_request, response) => {
    response.json(GRAPES);
  })
  .get('/tastings', (request, response) => {
    response.json(request.query['reply'] === 'empty' ? [] : tastingsOf(request));
  })
  .get('/tastings/:id', (request, response) => {
    const tasting = tastingsOf(request).find(({ id }) => id === Number(request.params.id));
    if (tasting) response.json(tasting);
    else response.status(404).json({ message: 'There is no such tasting.' });
  })
  .post('/tastings{/:id}', json(), (request, response) => {
    const { title, grape } = request.body ?? {};
    const hasTitle = typeof title === 'string' && title && title.length <= MAX_NOTE_LENGTH;
    if (!hasTitle || !GRAPES.includes(grape)) {
      response.status(422).json({
        message: `A tasting needs a grape, and a title of 1 to ${MAX_NOTE_LENGTH} characters.`,
      });
      return;
    }
    const tasting = { id: Number(request.params.id) || ++lastId, title, grape };
    books.set(
      request.query['guest'],
      [...othersOf(request), tasting].sort((a, b) => a.id - b.id),
    );
    response.json(tasting);
  })
  .delete('/tastings/:id', (request, response) => {
    books.set(request.query['guest'], othersOf(request));
    response.status(204).end();
  });
