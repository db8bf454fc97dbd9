import { Request, Router, json } from 'express';
import { MAX_NOTE_LENGTH, Note } from './contract';
import { validText } from './text';

/** By guest and wine. They last until the server stops. */
const notebooks = new Map<string, Note[]>();
let lastId = 1;

const keyOf = ({ query, params }: Request): string => `${query['guest']}/${params['id']}`;

export function notesOf(request: Request): Note[] {
  return notebooks.get(keyOf(request)) ?? [{ id: 1, text: 'Open it an hour ahead.' }];
}

export const notes = Router()
  .post('/wines/:id/notes', json(), (request, response) => {
    const text = validText(request.body?.text);
    if (!text) {
      response
        .status(422)
        .json({ detail: `A note needs 1 to ${MAX_NOTE_LENGTH} characters besides spaces.` });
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
