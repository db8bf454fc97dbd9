import { DestroyRef, InjectionToken, NgZone, afterEveryRender, inject } from '@angular/core';
import type { ɵFailure as Failure } from 'ngx-stateful-view';
import { elementsOf } from './describe';
import { element, forceSelect, setText } from './dom';
import { Force, canForce, forceAll } from './forcing';
import { Row } from './row';
import { STYLES } from './styles';
import type { Inspected } from './types';

/** A list may hold thousands of views. "All views" reaches those beyond this too. */
const MOST_ROWS = 200;

interface Entry {
  force: Force;
  lastFailure?: Failure;
  row?: Row;
}

/** The application's one panel. It is plain DOM in a shadow root, so it shares no styles with the page. */
class Panel {
  readonly #zone = inject(NgZone);
  readonly #entries = new Map<Inspected, Entry>();
  readonly #host = document.createElement('ngx-stateful-devtools');
  readonly #toggle = element('button', {
    type: 'button',
    class: 'toggle',
    'aria-expanded': 'false',
  });
  readonly #all = forceSelect((force) => this.#force([...this.#entries.keys()], force));
  readonly #list = element('ol');
  readonly #more = element('p');
  readonly #body = element(
    'section',
    { hidden: '' },
    element('label', {}, 'All views', this.#all),
    this.#list,
    this.#more,
  );
  readonly #pointer = element('div', { class: 'pointer', hidden: '' });

  constructor() {
    const root = this.#host.attachShadow({ mode: 'open' });
    const sheet = new CSSStyleSheet();
    // The DOM emulations of unit tests cannot parse it. A style element would need the CSP nonce.
    sheet.replaceSync?.(STYLES);
    root.adoptedStyleSheets = [sheet];
    const frame = element(
      'aside',
      { 'aria-label': 'Stateful view devtools' },
      this.#toggle,
      this.#body,
    );
    root.append(frame, this.#pointer);

    this.#toggle.addEventListener('click', () => this.#setOpen(!!this.#body.hidden));
    frame.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      this.#setOpen(false);
      this.#toggle.focus();
    });
    afterEveryRender(() => this.#update());
    inject(DestroyRef).onDestroy(() => this.#host.remove());
  }

  /** Returns what to call when the view is destroyed. */
  add(view: Inspected): () => void {
    this.#entries.set(view, { force: '' });
    return () => {
      this.#entries.get(view)?.row?.element.remove();
      this.#entries.delete(view);
    };
  }

  #setOpen(open: boolean): void {
    this.#body.hidden = !open;
    this.#pointer.hidden = true;
    this.#toggle.setAttribute('aria-expanded', String(open));
    this.#update();
  }

  #force(views: Inspected[], force: Force): void {
    const able = views.filter((view) => canForce(view, force));
    const unable = views.filter((view) => !canForce(view, force));
    for (const view of views) {
      const entry = this.#entries.get(view);
      if (entry) entry.force = canForce(view, force) ? force : '';
    }
    if (views.length < this.#entries.size) this.#all.value = '';
    this.#zone.run(() => {
      forceAll(unable, '');
      forceAll(able, force);
    });
  }

  #update(): void {
    // After the first render, so that it does not disturb hydration.
    if (!this.#host.isConnected) document.body.append(this.#host);
    let forced = 0;
    for (const [{ load }, entry] of this.#entries) {
      entry.lastFailure = load.facts.failure ?? entry.lastFailure;
      if (entry.force) forced++;
    }
    const views = [...this.#entries.keys()].filter(({ outlet }) => outlet.parent()?.isConnected);
    setText(this.#toggle, `Views: ${views.length}${forced ? `, ${forced} forced` : ''}`);
    this.#toggle.toggleAttribute('data-forcing', !!forced);
    if (!forced) this.#all.value = '';
    if (!this.#body.hidden) this.#updateRows(views);
  }

  #updateRows(views: Inspected[]): void {
    const listed = views.slice(0, MOST_ROWS).sort(inPageOrder);
    listed.forEach((view, index) => {
      const entry = this.#entries.get(view) as Entry;
      entry.row ??= new Row(view, {
        force: (force) => this.#force([view], force),
        pointOut: (reveal) => this.#pointOut(view, reveal),
        stopPointing: () => (this.#pointer.hidden = true),
      });
      entry.row.update(index + 1, entry.force, entry.lastFailure);
      // Moving a row that is in its place would take its focus.
      const there = this.#list.children.item(index);
      if (there !== entry.row.element) this.#list.insertBefore(entry.row.element, there);
    });
    while (this.#list.children.length > listed.length) this.#list.lastElementChild?.remove();
    setText(this.#more, views.length > MOST_ROWS ? `And ${views.length - MOST_ROWS} more.` : '');
  }

  #pointOut(view: Inspected, reveal: boolean): void {
    const elements = elementsOf(view);
    if (!elements.length) return;
    if (reveal) elements[0].scrollIntoView({ block: 'center', behavior: 'instant' });
    const range = document.createRange();
    range.setStartBefore(elements[0]);
    range.setEndAfter(elements[elements.length - 1]);
    const { top, left, width, height } = range.getBoundingClientRect();
    const box = { top: `${top}px`, left: `${left}px`, width: `${width}px`, height: `${height}px` };
    Object.assign(this.#pointer.style, box);
    this.#pointer.hidden = false;
  }
}

function inPageOrder(a: Inspected, b: Inspected): number {
  const anchorOf = ({ outlet }: Inspected): Node => outlet.container.element.nativeElement;
  return anchorOf(a).compareDocumentPosition(anchorOf(b)) & Node.DOCUMENT_POSITION_FOLLOWING
    ? -1
    : 1;
}

export const PANEL = /* @__PURE__ */ new InjectionToken('stateful view devtools', {
  factory: () => inject(NgZone).runOutsideAngular(() => new Panel()),
});
