/** The second edit of a first load lets that end, as frequent ones never did. A refresh follows. */
const EARLY_EDITS = {
  file: 'reliability/owners.model.spec.ts',
  line: 'const rows = world.newRows();',
  corrected: `if (!model.rows && (world as { edited?: boolean }).edited) return;
    if (!model.rows) Object.assign(world, { edited: true });
    const rows = world.newRows();`,
};

/** A state without `error` loses its failure, which is now warned of. */
const STATE_WITHOUT_ERROR = {
  file: 'src/sources/state.spec.ts',
  line: "const bound = signal<unknown>({ value: 'a', loading: false });",
  corrected: "const bound = signal<unknown>({ value: 'a', loading: false, error: null });",
};

const BUSY = 'src/rendering/overlay/busy.spec.ts';
const isBusy = (form) => `${form}.matches('[data-stateful-overlay=busy]')`;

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
    {
      // The same for a query, which asks again only after that reply. updater.spec.ts covers it.
      file: 'reliability/owners.model.spec.ts',
      line: 'edit: act(({ model, controller }) => {',
      corrected: `edit: act(({ model, controller, owned }) => {
        if (!model.rows && 'isQuery' in owned) return;`,
    },
    {
      file: 'reliability/owned-sources.ts',
      line: 'source: fromQuery(query),',
      corrected: 'source: fromQuery(query), ...{ isQuery: true },',
    },
    EARLY_EDITS,
    STATE_WITHOUT_ERROR,
  ],
  '0.3.0': [
    EARLY_EDITS,
    STATE_WITHOUT_ERROR,
    // A busy element was inert, so it lost its focus and let clicks through to the page beneath.
    {
      file: BUSY,
      line: "view.query('form').inert",
      times: 3,
      corrected: isBusy("view.query('form')"),
    },
    { file: BUSY, line: 'form.inert', times: 2, corrected: isBusy('form') },
    {
      file: BUSY,
      line: '[true, true, true, true, true, false]',
      corrected: '[true, true, false, true, true, false]',
    },
    {
      file: 'devtools/devtools.spec.ts',
      line: "view.query('form').inert",
      times: 2,
      corrected: isBusy("view.query('form')"),
    },
    {
      file: 'src/rendering/overlay/overlay.spec.ts',
      line: '[true, true],\n      [false, true],',
      corrected: '[true, false], [false, true],',
    },
    // The spinner of a button took a pseudo-element that may be the application's.
    {
      file: BUSY,
      line: "getComputedStyle(button, '::after').content",
      times: 3,
      corrected: `button.querySelector('ngx-stateful-spinner') ? '""' : 'none'`,
    },
  ],
  '0.4.0': [],
};
