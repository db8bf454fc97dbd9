const MODEL = 'reliability/owner-model.ts';
const MODEL_SPEC = 'reliability/owners.model.spec.ts';

/** The second edit of a first load lets that end, as frequent ones never did. A refresh follows. */
const EARLY_EDITS = [
  { file: MODEL, line: 'owner = 0;', corrected: 'owner = 0; earlyEdits = 0;' },
  { file: MODEL, line: 'this.owner++;', corrected: 'this.owner++; this.earlyEdits = 0;' },
  {
    file: MODEL,
    line: "[rows, false, 'ok'];",
    corrected: "[rows, this.earlyEdits > 1, 'ok']; this.earlyEdits = 0;",
  },
  { file: MODEL, line: '[false, kind];', corrected: '[false, kind]; this.earlyEdits = 0;' },
  {
    file: MODEL_SPEC,
    line: 'model.rows &&= rows;',
    corrected: 'if (!model.rows && model.loading) model.earlyEdits++; model.rows &&= rows;',
  },
];

/**
 * A query that has had no data cannot be interrupted. The reply to a request that began before an
 * edit lacks the confirmed write, so it does not show, and the query asks again.
 */
const EARLY_EDIT_OF_A_QUERY = [
  {
    file: 'reliability/owned-sources.ts',
    line: 'source: fromQuery(query),',
    corrected: 'source: fromQuery(query), ...{ isFirstFetch: () => query.isPending() },',
  },
  { file: MODEL_SPEC, line: 'action(world);', corrected: 'await action(world);' },
  {
    file: MODEL_SPEC,
    line: 'edit: act(({ model, controller }) => {',
    corrected: `edit: act(async ({ model, controller, owned }) => {
      if ((owned as { isFirstFetch?: () => boolean }).isFirstFetch?.()) {
        const outdated = world.request;
        controller.update(() => world.newRows());
        await answer((request) => request.next(world.newRows()));
        verify(world.request !== outdated, 'the query has not asked again');
        return succeed(() => world.newRows())();
      }`,
  },
];

/** A state without `error` loses its failure, which is now warned of. */
const STATE_WITHOUT_ERROR = {
  file: 'src/sources/state.spec.ts',
  line: "expect([view.text(), takeWarnings()]).toEqual(['b', []]);",
  corrected:
    "expect([view.text(), takeWarnings()]).toEqual(['b', [jasmine.stringMatching(/the state has no .error./)]]);",
};

const BUSY = 'src/rendering/overlay/busy.spec.ts';

/** An expression that clicks an element, and is true if the element's own listener hears nothing. */
const stopsAClick = (element) => `((element: HTMLElement) => {
  const listener = jasmine.createSpy();
  element.addEventListener('click', listener);
  element.click();
  element.removeEventListener('click', listener);
  return !listener.calls.any();
})(${element})`;

/** The lines of released specs that pin a wrong result, and what stands in their place. */
export const SPEC_CORRECTIONS = {
  '0.1.0': [],
  '0.2.0': [
    {
      // The reply to a first load that began before an edit lacked the confirmed write.
      file: 'src/controller/update.spec.ts',
      line: 'expect([edit.calls.count(), backend.requests]).toEqual([0, 1]);',
      corrected: 'expect([edit.calls.count(), backend.requests]).toEqual([0, 2]);',
    },
    ...EARLY_EDITS,
    ...EARLY_EDIT_OF_A_QUERY,
    STATE_WITHOUT_ERROR,
  ],
  '0.3.0': [
    ...EARLY_EDITS,
    STATE_WITHOUT_ERROR,
    // A busy element was inert, so it lost its focus and let clicks through to the page beneath.
    {
      file: BUSY,
      line: "view.query('form').inert",
      times: 3,
      corrected: stopsAClick("view.query('form')"),
    },
    { file: BUSY, line: 'form.inert', times: 2, corrected: stopsAClick('form') },
    {
      file: BUSY,
      line: 'for (const flag of [busy, own, busy, busy, own, busy]) {',
      corrected: `for (const flag of [busy, own, busy, busy, own, busy]) {
        expect(view.query('form').inert).toBe(own());`,
    },
    {
      file: BUSY,
      line: '[true, true, true, true, true, false]',
      corrected: '[true, true, false, true, true, false]',
    },
    {
      file: 'devtools/devtools.spec.ts',
      line: "view.query('form').inert",
      times: 2,
      corrected: stopsAClick("view.query('form')"),
    },
    {
      file: 'src/rendering/overlay/overlay.spec.ts',
      line: '[true, true],\n      [false, true],',
      corrected: '[true, false], [false, true],',
    },
    {
      file: 'src/rendering/overlay/overlay.spec.ts',
      line: "looks.push([isSeen(view.query('p')), view.query('#host').inert]);",
      corrected: `looks.push([isSeen(view.query('p')), view.query('#host').inert]);
        expect(${stopsAClick("view.query('p')")}).toBe(busy());`,
    },
    // The spinner of a button took a pseudo-element that may be the application's.
    {
      file: BUSY,
      line: "getComputedStyle(button, '::after').content",
      times: 3,
      corrected: `button.querySelector('ngx-stateful-spinner') ? '""' : 'none'`,
    },
  ],
  '0.4.0': [
    {
      // It was a race: after 150 ms, the live region moves into the dialog, in 0.4.0 too.
      file: 'src/rendering/overlay/cover.spec.ts',
      line: "expect(view.text()).toBe('rowsNothing here yet.');",
      corrected: `document.querySelector('.cdk-live-announcer-element')?.remove();
        expect(view.text()).toBe('rowsNothing here yet.');`,
    },
  ],
};
