import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { StatefulViewController } from '../controller/stateful-view-controller';
import { injectText } from './text';

@Component({
  selector: 'ngx-stateful-loading',
  template: `
    <svg class="spinner" viewBox="0 0 24 24" aria-hidden="true">
      <circle class="faint" cx="12" cy="12" r="10" />
      <path d="M12 2a10 10 0 0 1 10 10" />
    </svg>
    <p>{{ text() }}</p>
  `,
  styleUrl: './default-views.css',
  host: { 'data-stateful-view': 'loading' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DefaultLoadingView {
  protected readonly text = injectText('loading');
}

@Component({
  selector: 'ngx-stateful-empty',
  template: `
    <svg class="tray" viewBox="0 0 24 24" aria-hidden="true">
      <path d="M3 13l3-8h12l3 8v6H3zM3 13h5.5l1 2.5h5l1-2.5H21" />
    </svg>
    <p>{{ text() }}</p>
  `,
  styleUrl: './default-views.css',
  host: { 'data-stateful-view': 'empty' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DefaultEmptyView {
  protected readonly text = injectText('empty');
}

@Component({
  selector: 'ngx-stateful-error',
  template: `
    <svg class="alert" viewBox="0 0 24 24" aria-hidden="true">
      <circle cx="12" cy="12" r="10" />
      <path d="M12 7v6M12 16.5v.5" />
    </svg>
    <p>{{ message() }}</p>
    @if (controller?.canReload()) {
      <button type="button" (click)="controller?.reload()">{{ retry() }}</button>
    }
  `,
  styleUrl: './default-views.css',
  host: { 'data-stateful-view': 'error' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DefaultErrorView {
  /** There is none when a bare `ViewStateMachine` shows this view. */
  protected readonly controller = inject(StatefulViewController, { optional: true });
  protected readonly retry = injectText('retry');
  readonly #text = injectText('error');

  protected message(): string {
    return this.#text(this.controller?.error());
  }
}
