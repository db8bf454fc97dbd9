import { Directive } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatCardModule } from '@angular/material/card';
import { MatChipsModule } from '@angular/material/chips';
import { MatInputModule } from '@angular/material/input';
import { MatListModule } from '@angular/material/list';
import { MatTabsModule } from '@angular/material/tabs';
import { MatToolbarModule } from '@angular/material/toolbar';
import {
  StatefulView,
  StatefulViewController,
  provideStatefulView,
  withDefaultViews,
  withText,
} from 'ngx-stateful-view';
import { BehaviorSubject, NEVER, Subject, defer, of, throwError } from 'rxjs';
import { settle, until } from '../../../test-support/clock';
import { configure, render, takeMessages } from '../../../test-support/render';

const MESSAGE = 'The server is having trouble. Try again in a moment.';

describe('a built-in view', () => {
  let requests: number;
  const failing = defer(() => (requests++, throwError(() => ({ status: 503 }))));
  beforeEach(() => {
    requests = 0;
    scrollTo(0, 0);
    configure(provideStatefulView(withDefaultViews()));
  });

  async function show(template: string, source: unknown = failing, keys = '') {
    const view = render(
      `<div style="position: fixed; top: 0; left: 0; width: 600px; font: 16px/24px sans-serif">
         ${template.replace('*V', `*statefulView="source${keys}"`)}</div>`,
      { source },
      {
        imports: [
          MatButtonModule,
          MatButtonToggleModule,
          MatCardModule,
          MatChipsModule,
          MatInputModule,
          MatListModule,
          MatTabsModule,
          MatToolbarModule,
        ],
      },
    );
    await settle();
    const box = (selector: string) => view.query(selector).getBoundingClientRect();
    const isRead = () => {
      const message = view.query('.stateful-message');
      return message.offsetWidth > 0 && getComputedStyle(message).opacity === '1';
    };
    return { ...view, box, isRead };
  }

  const bar = (items) =>
    `<div id="place" style="display: flex; align-items: center; width: 300px">${items}</div>`;
  const tight = {
    'a toolbar':
      '<mat-toolbar id="place" style="height: 64px">Title <img *V width="40" height="40" /></mat-toolbar>',
    'a bar of its own':
      '<header id="place" style="display: flex; align-items: center"><b>Title</b><div *V style="height: 32px"></div></header>',
    'a footer':
      '<footer id="place" style="display: flex"><b>Shop</b><div *V style="height: 32px"></div></footer>',
    'a flex row': bar('<b>Title</b><div *V style="height: 32px"></div>'),
    'a wrapper after a spacer': bar(
      '<b>Title</b><i style="flex: 1"></i><div><div *V>a</div></div>',
    ),
    'the start of a row whose text wraps': bar(`<div *V>a</div><div>${'word '.repeat(10)}</div>`),
    'a sentence in a flex row': bar('<b>The title of the page</b><span>Cart <b *V>1</b></span>'),
    'a breadcrumb':
      '<nav id="place"><ol style="display: flex; list-style: none"><li>Home</li><li *V>Wine</li></ol></nav>',
    'a description': '<dl id="place"><dt>Total</dt><dd><div *V>1</div></dd></dl>',
    'the place of a description': '<dl id="place"><dt>Total</dt><dd *V>1</dd></dl>',
    'a cell by its role': '<div role="row"><div id="place" role="cell"><div *V>1</div></div></div>',
    'a superscript': '<p id="place">Cart<sup><ng-container *V>1</ng-container></sup></p>',
    'a subscript': '<p id="place">Cart<sub><ng-container *V>1</ng-container></sub></p>',
    'a badge':
      '<span id="place" style="display: inline-block; border-radius: 9px"><b *V>1234</b></span>',
    'a heading with words': '<h4 id="place" style="float: left">Orders <span *V>1234</span></h4>',
    'a label with words':
      '<label id="place" style="float: left"><input type="checkbox" /> Red <span *V>1234</span></label>',
    'the words of a link': '<a id="place" style="float: left"><b>Open</b><i *V>1234</i></a>',
    'an item of a menu':
      '<div id="place" role="menuitem" style="float: left">Open <span *V>1234</span></div>',
    "a card's avatar":
      '<mat-card><mat-card-header id="place"><div mat-card-avatar *V></div><mat-card-title>Title</mat-card-title></mat-card-header></mat-card>',
    'a group of toggles':
      '<mat-button-toggle-group id="place"><mat-button-toggle>All</mat-button-toggle><mat-button-toggle *V>Red</mat-button-toggle></mat-button-toggle-group>',
    'a bar of links': `<nav id="place" mat-tab-nav-bar [tabPanel]="panel">
        <a mat-tab-link>All</a><a mat-tab-link *V>Red</a></nav><mat-tab-nav-panel #panel />`,
    'the place of a field': '<div id="place"><select *V></select></div>',
    "a card's title":
      '<mat-card-title id="place" style="display: block"><ng-container *V>Title</ng-container></mat-card-title>',
    'a box of 40 px': '<div id="place" style="width: 40px; height: 40px"><div *V></div></div>',
    'a box of 60 px that clips':
      '<div id="place" style="height: 60px; overflow: hidden"><div *V></div></div>',
    'a box of 125 px': '<div id="place" style="width: 300px; height: 125px"><div *V></div></div>',
    'a table header on a phone':
      '<div id="place" style="width: 300px; height: 56px"><div *V></div></div>',
    'a figure below its label':
      '<div id="place" style="width: 200px">Sales<div *V style="height: 48px">128</div></div>',
    'a box that clips from further up':
      '<div id="place" style="height: 70px; overflow: hidden"><div>Title</div><div><div *V></div></div></div>',
    'a line that clips':
      '<div id="place" style="width: 200px; overflow: hidden; white-space: nowrap"><span>Total: <b *V>1</b></span></div>',
    'a row of chips': '<mat-chip-set id="place"><mat-chip *V>a</mat-chip></mat-chip-set>',
    'a chip': '<mat-chip id="place">Wines <ng-container *V>1234</ng-container></mat-chip>',
    'a button': '<button id="place" matButton>Inbox <ng-container *V>1234</ng-container></button>',
    'a tab': `<nav mat-tab-nav-bar mat-stretch-tabs="false" [tabPanel]="panel">
        <a id="place" mat-tab-link>Open <span *V>1234</span></a></nav><mat-tab-nav-panel #panel />`,
    'the end of a list item':
      '<mat-list-item>Inbox <span id="place" matListItemMeta style="display: inline-block"><ng-container *V>1234</ng-container></span></mat-list-item>',
    'a narrow cell': '<table><tr><td id="place"><span *V>1234</span></td><td>b</td></tr></table>',
    'a wide cell':
      '<table style="width: 100%"><tr><td id="place"><span *V>1</span></td></tr></table>',
  };
  for (const [place, template] of Object.entries(tight)) {
    for (const [state, source] of Object.entries({
      loading: NEVER,
      empty: of([]),
      error: failing,
    })) {
      it(`fits ${place}, for ${state}`, async () => {
        const full = await show(template, of('a'));
        const wanted = full.box('#place');
        full.fixture.destroy();

        const view = await show(template, source);
        const outer = view.box('#place');
        expect(outer.height).toBeLessThanOrEqual(wanted.height + 0.5);
        expect(outer.width).toBeLessThanOrEqual(wanted.width + 0.5);
        const drawn = ['svg', ...(view.isRead() ? ['.stateful-message'] : []), 'button'];
        for (const part of view.query('[data-stateful-view]').querySelectorAll(drawn.join())) {
          const { top, right, bottom, left, width } = part.getBoundingClientRect();
          const beyond = Math.max(
            outer.top - top,
            right - outer.right,
            bottom - outer.bottom,
            outer.left - left,
          );
          expect([part.localName, beyond <= 1, width >= 12]).toEqual([part.localName, true, true]);
        }
        // Running text has no height of its own.
        if (view.isRead() && view.query('.stateful-message').clientHeight) {
          const { scrollHeight, clientHeight } = view.query('.stateful-message');
          expect(scrollHeight).toBeLessThanOrEqual(clientHeight + 1);
        }

        const retry = view.query('[data-stateful-view] button');
        expect(!!retry).toBe(state === 'error' && !/(button|chip|tab|link|menu)$/.test(place));
        if (!retry) return;
        const { x, y, width, height } = retry.getBoundingClientRect();
        (document.elementFromPoint(x + width / 2, y + height / 2) as HTMLElement).click();
        expect(requests).toBe(2);
      });
    }
  }

  for (const [width, hasWords] of [
    [200, false],
    [600, true],
  ]) {
    it(`is one line with Retry in the hint of a field of ${width} px`, async () => {
      const view = await show(`
        <mat-form-field id="place" style="width: ${width}px; font-size: 12px">
          <input matInput /><mat-hint><span *V>3 hits</span></mat-hint>
        </mat-form-field>`);
      expect(view.box('mat-hint').height).toBeLessThanOrEqual(24);
      expect(view.box('button').right).toBeLessThanOrEqual(view.box('#place').right);
      expect(view.query('button').innerText).toBe('Retry');
      expect(view.isRead()).toBe(hasWords as boolean);
    });
  }

  for (const [width, hasWords] of [
    [328, true],
    [176, true],
    [150, false],
  ] as const) {
    it(`is one line of ${width} px with ${hasWords ? 'the words that fit' : 'no stub of a word'}`, async () => {
      const place = `<div id="place" style="width: ${width}px"><ng-container *V /></div>`;
      const view = await show(place, failing, '; inline: true');
      const message = view.query('.stateful-message');
      expect([view.box('#place').height, view.isRead()]).toEqual([24, hasWords]);
      expect([message.title, view.query('button').innerText]).toEqual([MESSAGE, 'Retry']);
      expect(view.box('button').right).toBeLessThanOrEqual(width + 0.5);
      if (!hasWords) return;
      expect(message.offsetWidth).toBeGreaterThan(width - 100);
      expect(message.scrollHeight).toBeLessThanOrEqual(24);
      expect(getComputedStyle(message).textOverflow).toBe('ellipsis');
    });
  }

  it('wraps all its words in a narrow paragraph', async () => {
    const view = await show('<p id="place" style="width: 328px"><ng-container *V /></p>');
    expect([view.query('.stateful-message').getClientRects().length, view.isRead()]).toEqual([
      2,
      true,
    ]);
    expect(view.box('button').right).toBeLessThanOrEqual(328);
  });

  it('keeps a labelled Retry in a line of a list item that cuts its text short', async () => {
    const view = await show(
      '<mat-list id="place" style="width: 240px"><mat-list-item><span matListItemTitle><ng-container *V>a</ng-container></span></mat-list-item></mat-list>',
    );
    expect(view.query('button').innerText).toBe('Retry');
    expect(view.box('button').right).toBeLessThanOrEqual(view.box('[matListItemTitle]').right);
  });

  for (const line of ['matListItemTitle', 'matListItemLine']) {
    it(`stands where the words of a ${line} would`, async () => {
      const lines = '<span matListItemTitle>a</span><span matListItemLine>a</span>'.replace(
        `${line}>a`,
        `${line}><b *V>a</b>`,
      );
      const template = `<mat-list><mat-list-item>${lines}</mat-list-item></mat-list>`;
      const middleOf = ({ top, bottom }: DOMRect) => (top + bottom) / 2;
      const wanted = middleOf((await show(template, of('a'))).box('b'));
      const drawn = middleOf((await show(template)).box('svg'));
      expect(Math.abs(drawn - wanted)).toBeLessThanOrEqual(2);
    });
  }

  it('fits a list item whose room shrinks after the render', async () => {
    const view = await show(
      '<mat-list id="place"><mat-list-item><div *V>a</div></mat-list-item></mat-list>',
    );
    expect(view.isRead()).toBeTrue();
    view.query('#place').style.width = '240px';
    expect(view.box('button').right).toBeLessThanOrEqual(view.box('#place').right);
  });

  it('is a line in a hint again after content, and an icon beside its words', async () => {
    const source = new BehaviorSubject(['a']);
    const view = await show(
      `<mat-form-field><input matInput /><mat-hint><ng-container *V>3 hits</ng-container></mat-hint></mat-form-field>
       <mat-form-field><input matInput /><mat-hint>Hits: <b *statefulView="source">3</b></mat-hint></mat-form-field>`,
      source,
    );
    source.next([]);
    await settle();
    const views = [...view.element.querySelectorAll<HTMLElement>('[data-stateful-view]')];
    expect(views.map((one) => one.offsetWidth > 24)).toEqual([true, false]);
  });

  it("is an icon in a field's label", async () => {
    const view = await show(
      '<mat-form-field><mat-label><span *V>Wine</span></mat-label><input matInput /></mat-form-field>',
    );
    expect(view.box('[data-stateful-view]').width).toBeLessThanOrEqual(24);
  });

  const roomy = {
    'beside a picture': bar('<i style="width: 50px; height: 200px"></i><div *V></div>'),
    'beside an empty element': bar('<i></i><div *V></div>'),
    'beside a side bar': '<div style="display: flex"><nav>Menu</nav><div *V></div></div>',
    'in a wrapper with a height': bar('<b>a</b><div style="height: 300px"><div *V></div></div>'),
    'where it is asked to be': bar('<b>a</b><div *statefulView="source; inline: false"></div>'),
  };
  for (const [place, template] of Object.entries(roomy)) {
    it(`stays a block in a flex row ${place}`, async () => {
      const view = await show(template);
      expect(view.box('[data-stateful-view]').height).toBeGreaterThanOrEqual(160);
    });
  }

  it('leaves the other items of a flex row in their places', async () => {
    for (const items of [
      '<div *V></div><b>a</b>',
      '<i style="flex: 1"></i><b>a</b><div *V></div>',
    ]) {
      expect((await show(bar(items))).box('[data-stateful-view]').width).toBeLessThan(30);
    }
  });

  it('fits a flex row that was hidden as it failed', async () => {
    const view = await show(`<section hidden>${tight['a flex row']}</section>`);
    view.query('section').hidden = false;
    expect(view.box('#place').height).toBe(24);
  });

  it('keeps no room for a block in a flex row while a first load runs', async () => {
    configure(provideStatefulView({ loading: { after: 200 } }, withDefaultViews()));
    const view = await show(tight['a flex row'], NEVER);
    const beforeLoader = view.box('#place').height;
    await until(() => view.query('[data-stateful-view]'));
    await settle();
    expect([beforeLoader, view.box('#place').height]).toEqual([24, 24]);
  });

  it('does not take the content that it replaces for the words of a heading', async () => {
    const source = new BehaviorSubject('Merlot');
    const view = await show('<h4><b *V>Merlot</b></h4>', source);
    source.next('');
    await settle();
    expect([view.isRead(), view.text()]).toEqual([true, 'Nothing here yet.']);
  });

  it('keeps its words wherever they fit', async () => {
    for (const place of [
      'a box of 60 px that clips',
      'a box of 125 px',
      'a table header on a phone',
      'a wide cell',
      'a description',
      'a footer',
    ]) {
      expect([place, (await show(tight[place])).isRead()]).toEqual([place, true]);
    }
  });

  for (const card of ['Sales<div *V></div>', '<span>Sales</span><h2 *V></h2>']) {
    it(`starts a line of its own where its content would, in ${card}`, async () => {
      const place = (width) => `<div id="place" style="width: ${width}px">${card}</div>`;
      const wide = await show(place(600));
      const { left, top, height } = wide.box('[data-stateful-view]');
      expect([left, top, height, wide.isRead()]).toEqual([0, 24, 24, true]);
      wide.fixture.destroy();

      const narrow = await show(place(400));
      expect([narrow.box('[data-stateful-view]').height, narrow.isRead()]).toEqual([48, true]);
    });
  }

  it("is an icon anywhere for inline: 'icon', whose button has the message as its name", async () => {
    const view = await show('<div *V></div>', failing, "; inline: 'icon'");
    expect(view.box('[data-stateful-view]').width).toBeLessThan(30);
    expect([view.query('button').title, view.query('button').innerText]).toEqual([MESSAGE, '']);
    await show('<div *V></div>', failing, "; inline: 'icons'");
    expect(takeMessages()).toEqual([
      jasmine.stringContaining(`"inline" must be true or false, or 'icon'`),
    ]);
  });

  it('grows with a long message where nothing limits it', async () => {
    configure(provideStatefulView(withDefaultViews(), withText({ error: 'word '.repeat(200) })));
    const view = await show('<div *V></div>');
    expect(view.box('button').bottom).toBeLessThan(view.box('[data-stateful-view]').bottom);
    expect(view.box('svg').top).toBeGreaterThan(view.box('[data-stateful-view]').top);
  });

  for (const [scrolled, isBroughtBack] of [
    [210, true],
    [500, false],
  ] as const) {
    it(`${isBroughtBack ? 'brings its words back where only Retry' : 'does not scroll where nothing of it'} is in sight`, async () => {
      const source = new Subject();
      const view = await show(
        `<div id="page" style="height: 300px; overflow: auto; overflow-anchor: none">
           <div style="height: 100px"></div><div *V style="height: 900px"></div><div style="height: 900px"></div></div>`,
        source,
      );
      view.query('#page').scrollTop = scrolled;
      source.error('x');
      await settle();
      expect(view.box('.stateful-message').top > 0).toBe(isBroughtBack);
      expect(view.query('#page').scrollTop === scrolled).toBe(!isBroughtBack);
    });
  }

  it('is drawn in its place on a page with columns', async () => {
    const card = '<div style="break-inside: avoid"><div *statefulView="source"></div></div>';
    const view = await show(`<div style="columns: 2">${card}${card}</div>`);
    const drawn = [...view.query('div').querySelectorAll('svg')].map((icon) => {
      const { x, width, top } = icon.getBoundingClientRect();
      return { middle: Math.round(x + width / 2), top };
    });
    const { top } = drawn[0];
    expect(drawn).toEqual([
      { middle: 146, top },
      { middle: 454, top },
    ]);
  });

  it('takes one cell in a grid of cards, and the row if it stands for all of them', async () => {
    const grid = (cards) =>
      `<div style="display: grid; grid-template-columns: 1fr 1fr 1fr">${cards}</div>`;
    const widthIn = async (cards) => (await show(grid(cards))).box('[data-stateful-view]').width;
    expect([await widthIn('<p></p><p *V></p><p></p>'), await widthIn('<p *V></p>')]).toEqual([
      200, 600,
    ]);
  });

  it('takes its CSS properties in a cell, unless it is asked to be one line', async () => {
    const cell =
      '<table><tr><td style="--stateful-view-min-height: 200px; width: 300px"><div *V></div></td></tr></table>';
    const heightWith = async (keys) =>
      (await show(cell, failing, keys)).box('[data-stateful-view]').height;
    expect([await heightWith(''), await heightWith('; inline: true')]).toEqual([200, 24]);
  });

  for (const [state, source] of Object.entries({ loading: NEVER, empty: of([]), error: failing })) {
    for (const name of [`[data-stateful-view=${state}]`, 'ngx-stateful-view']) {
      it(`is styled through ${name}, for ${state}`, async () => {
        const style = document.head.appendChild(document.createElement('style'));
        style.textContent = `${name} { --stateful-view-min-height: 300px; border: 5px solid }`;
        const view = await show('<div *V></div>', source);
        const { height } = view.box(name);
        style.remove();
        expect(height).toBe(310);
      });
    }
  }

  for (const providers of [[], [StatefulViewController]]) {
    it(`has Retry under a subclass of the directive with ${providers.length} providers`, async () => {
      class Own extends StatefulView<never> {}
      Directive({ selector: '[appView]', providers, inputs: ['statefulView: appView'] })(Own);
      const view = render('<p *appView="failing"></p>', { failing }, { imports: [Own] });
      await view.click();
      expect(requests).toBe(2);
    });
  }
});
