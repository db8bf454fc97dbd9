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
  ],
};
