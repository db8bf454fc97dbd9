import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { StatefulOverlay, action } from 'ngx-stateful-view';
import { Observable, tap } from 'rxjs';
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

  protected readonly outcome = signal('');
  protected readonly save = action((wine: string) => this.order(wine));
  protected readonly repeat = action((wine: string) => this.order(wine));

  private order(wine: string): Observable<unknown> {
    this.outcome.set('');
    return this.cellar.order(wine).pipe(tap(() => this.outcome.set(`Ordered ${wine}.`)));
  }
}
