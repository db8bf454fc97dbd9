import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { StatefulOverlay, action } from 'ngx-stateful-view';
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
    output {
      overflow-wrap: anywhere;
    }
    button {
      flex: none;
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

  protected readonly outcome = signal('');
  protected readonly save = action((field: HTMLInputElement) => this.cellar.order(field.value), {
    message: 'Could not order the wine.',
    onSuccess: (_, field) => {
      this.outcome.set(`Ordered ${field.value}.`);
      // A second Enter then finds nothing to order.
      field.value = '';
    },
  });
  protected readonly repeat = action(() => this.cellar.order('the same again'), {
    message: 'Could not order again.',
    onSuccess: () => this.outcome.set('Ordered the same again.'),
  });
}
