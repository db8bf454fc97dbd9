import { Request, Router, json } from 'express';
import { MAX_NOTE_LENGTH, Note } from './contract';

/** By guest and wine. They last until the server stops. */
const notebooks = new Map<string, Note[]>();
let lastId = 1;

const keyOf = ({ query, params }: Request): string => `${query['guest']}/${params['id']}`;

export function notesOf(request: Request): Note[] {
  return notebooks.get(keyOf(request)) ?? [{ id: 1, text: 'Open it an hour ahead.' }];
}

/** Writing is never slow and never fails on request, so that it can overtake a refresh. */
export const notes = Router()
  .post('/wines/:id/notes', json(), (request, response) => {
    const text: unknown = request.body?.text;
    if (typeof text !== 'string' || !text || text.length > MAX_NOTE_LENGTH) {
      response.status(400).json({ message: `"text" needs 1 to ${MAX_NOTE_LENGTH} characters.` });
      return;
    }
    const note = { id: ++lastId, text };
    notebooks.set(keyOf(request), [...notesOf(request), note]);
    response.status(201).json(note);
  })
  .delete('/wines/:id/notes/:note', (request, response) => {
    const kept = notesOf(request).filter(({ id }) => id !== Number(request.params.note));
    notebooks.set(keyOf(request), kept);
    response.status(204).end();
  });
