import { signal } from '@angular/core';
import { combine, loadEach, stateful } from 'ngx-stateful-view';
import { of } from 'rxjs';

interface Place {
  /** Runs in an injection context. */
  wrap(source): unknown;
  /** The source's own value within that of the whole. */
  pick(value): unknown;
  /** Makes an edit of the whole from one of the source's own value. */
  lift(edit): (value) => unknown;
}

const whole = { pick: (value) => value, lift: (edit) => edit };
const part = {
  pick: (value) => value?.it,
  lift: (edit) => (value) => ({ ...value, it: edit(value.it) }),
};

/** Where a source can stand. Every feature has to treat it the same in each. */
export const PLACES: Record<string, Place> = {
  alone: { wrap: (source) => source, ...whole },
  'in a combination': { wrap: (source) => combine({ it: source, other: signal(1) }), ...part },
  'in loadEach': { wrap: (source) => loadEach(of(1), () => source), ...whole },
  'on a shared controller': { wrap: (source) => stateful(source), ...whole },
  'in a combination in loadEach': {
    wrap: (source) => loadEach(of(1), () => combine({ it: source, other: signal(1) })),
    ...part,
  },
  'in loadEach in a combination': {
    wrap: (source) => combine({ it: loadEach(of(1), () => source), other: signal(1) }),
    ...part,
  },
};
