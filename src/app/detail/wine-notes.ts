import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import {
  StatefulOverlay,
  StatefulView,
  action,
  loadEach,
  skeleton,
  stateful,
} from 'ngx-stateful-view';
import { MAX_NOTE_LENGTH, Note, Wine } from '../../api/contract';
import { Cellar } from '../cellar';
import { passOnStatus } from '../shell/response-status';
import { sampleWine } from '../shell/sample';
import { WineRow } from '../shell/wine-row';

@Component({
  selector: 'app-wine-notes',
  imports: [RouterLink, StatefulOverlay, StatefulView, WineRow],
  templateUrl: './wine-notes.html',
  styles: 'li { margin: 0; padding: 0.5rem 0 } li span { flex: 1; overflow-wrap: anywhere }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WineNotes {
  private readonly cellar = inject(Cellar);

  protected readonly detail = stateful(
    loadEach(inject(ActivatedRoute).params, ({ id }) => this.cellar.wine(id)),
    { onError: passOnStatus() },
  );
  protected readonly bones = skeleton({
    wine: sampleWine(1),
    notes: [{ id: 0, text: 'A note of some length' }],
  });
  protected readonly maxLength = MAX_NOTE_LENGTH;

  protected readonly add = action(
    (wine: Wine, field: HTMLInputElement) => this.cellar.addNote(wine, field.value),
    {
      message: 'Could not add the note.',
      onSuccess: (note, _, field) => {
        field.value = '';
        this.detail.update((shown) => ({ ...shown, notes: [...without(note, shown.notes), note] }));
      },
    },
  );
  protected readonly remove = action(
    (wine: Wine, note: Note) => this.cellar.deleteNote(wine, note),
    {
      key: (_, note) => note.id,
      label: (_, note) => note.text,
      message: 'Could not delete the note.',
      onSuccess: (_, _wine, note) =>
        this.detail.update((shown) => ({ ...shown, notes: without(note, shown.notes) })),
    },
  );
}

function without(note: Note, notes: Note[]): Note[] {
  return notes.filter(({ id }) => id !== note.id);
}
