import { inject } from '@angular/core';
import { FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { StatefulViewController } from 'ngx-stateful-view';
import { of } from 'rxjs';
import { settle } from '../../../test-support/clock';
import { component, render, takeWarnings } from '../../../test-support/render';

describe('a form in a placeholder', () => {
  // Angular 22 warns of any such widget.
  afterEach(() => expect(takeWarnings().filter((one) => !/^NG01354/.test(`${one}`))).toEqual([]));

  const Widget = component('<input ngModel="typed" name="inner" />', () => ({}), {
    selector: 'app-widget',
    imports: [FormsModule],
  });
  const Status = component('{{ load.state() }}', () => ({ load: inject(StatefulViewController) }), {
    selector: 'app-status',
  });
  const renderEmpty = (inside: string) =>
    render(
      `<p *statefulView="source; empty: none"></p><ng-template #none>${inside}</ng-template>`,
      { source: of([]), form: new FormGroup({}) },
      { imports: [ReactiveFormsModule, Widget, Status] },
    );

  for (const tag of ['form', 'div']) {
    it(`may hold a widget with an ngModel of its own, on a ${tag}`, async () => {
      const view = renderEmpty(`<${tag} [formGroup]="form"><app-widget /></${tag}>`);
      await settle();
      expect(view.query<HTMLInputElement>('input').value).toBe('typed');
      expect(view.element.querySelectorAll('input').length).toBe(1);
    });
  }

  it('may hold a component that injects the controller', () => {
    expect(renderEmpty('<form [formGroup]="form"><app-status /></form>').text()).toBe('empty');
  });

  it('may hold both in a placeholder that is a component', async () => {
    const None = component(
      '<form [formGroup]="form"><app-widget /><app-status /></form>',
      () => ({ form: new FormGroup({}) }),
      { imports: [ReactiveFormsModule, Widget, Status] },
    );
    const view = render('<p *statefulView="source; empty: None"></p>', { source: of([]), None });
    await settle();
    expect([view.text(), view.query<HTMLInputElement>('input').value]).toEqual(['empty', 'typed']);
  });
});
