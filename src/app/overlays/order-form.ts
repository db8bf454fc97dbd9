import { ChangeDetectionStrategy, Component, WritableSignal, inject, signal } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { StatefulOverlay } from 'ngx-stateful-view';
import { Cellar } from '../cellar';

@Component({
  selector: 'app-order-form',
  imports: [MatButtonModule, MatInputModule, StatefulOverlay],
  templateUrl: './order-form.html',
  styles: `
    form,
    p {
      display: flex;
      align-items: center;
      gap: 0.75rem;
    }
    mat-form-field {
      flex: 1;
      min-width: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderForm {
  private readonly cellar = inject(Cellar);

  // A write is bound as a boolean, so nothing can send it twice.
  protected readonly saving = signal(false);
  protected readonly repeating = signal(false);
  protected readonly outcome = signal('');

  protected save(field: HTMLInputElement): void {
    this.order(field.value, this.saving, () => field.focus());
  }

  protected repeat(): void {
    this.order('the same again', this.repeating);
  }

  private order(wine: string, busy: WritableSignal<boolean>, onFailure?: () => void): void {
    busy.set(true);
    this.cellar.order(wine).subscribe({
      next: () => {
        busy.set(false);
        this.outcome.set(`Ordered ${wine}.`);
      },
      error: () => {
        busy.set(false);
        this.outcome.set('The order did not go through.');
        onFailure?.();
      },
    });
  }
}
