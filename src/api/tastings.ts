import { Request, Router, json } from 'express';
import { MAX_NOTE_LENGTH, Tasting } from './contract';
import { takeStock } from './data';
import { validText } from './text';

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
    const id = Number(request.params.id ?? ++lastId);
    if (request.params.id && !tastingsOf(request).some((tasting) => tasting.id === id)) {
      response.status(404).json({ detail: 'It has been deleted.' });
      return;
    }
    const title = validText(request.body?.title);
    const grape = request.body?.grape;
    if (!title || !GRAPES.includes(grape)) {
      response.status(422).json({
        detail: `It needs a grape, and a title of 1 to ${MAX_NOTE_LENGTH} characters besides spaces.`,
      });
      return;
    }
    const tasting = { id, title, grape };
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
