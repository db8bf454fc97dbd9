import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { StatefulOverlay, StatefulView, action, loadEach, stateful } from 'ngx-stateful-view';
import { of } from 'rxjs';
import { MAX_NOTE_LENGTH, Tasting } from '../../api/contract';
import { passOnStatus } from '../shell/response-status';
import { TastingApi } from './tasting-api';

const BLANK: Tasting = { id: 0, title: '', grape: '' };

@Component({
  selector: 'app-tasting-editor',
  imports: [RouterLink, StatefulOverlay, StatefulView],
  templateUrl: './tasting-editor.html',
  styles:
    'form, label { display: grid; gap: 0.25rem } form { gap: 1rem } button { justify-self: start }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TastingEditor {
  private readonly api = inject(TastingApi);
  private readonly router = inject(Router);

  protected readonly maxLength = MAX_NOTE_LENGTH;
  protected readonly grapes = stateful(this.api.grapes());
  protected readonly tasting = stateful(
    loadEach(inject(ActivatedRoute).params, ({ id }) =>
      id === 'new' ? of(BLANK) : this.api.get(id),
    ),
    { onError: passOnStatus() },
  );
  protected readonly save = action((tasting: Tasting) => this.api.save(tasting), {
    message: 'Could not save the tasting.',
    onSuccess: () => this.router.navigate(['/tastings']),
  });
}
