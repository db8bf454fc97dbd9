const UNREACHABLE = 'The server cannot be reached. Retry';

/**
 * What a released program shows differently today. Each key is a program, a step and what is
 * observed, and its value is what has to be seen there now.
 */
export const CORRECTIONS = {
  '0.1.0': [
    {
      reason:
        'A view has to shrink into a small parent, so its least height is now that of its inside. ' +
        'A border adds to it, and the margin of an inner element does not collapse with the page.',
      results: {
        'ElementNames, start, boxes': 'end 8,174,884,24',
        'ElementNames, fail, boxes': 'end 8,284,884,24',
        'ElementNames, retry, boxes': 'end 8,174,884,24',
      },
    },
  ],
  '0.2.0': [
    {
      reason: 'As for 0.1.0, a border adds to the least height.',
      results: { 'OneElementName, fail, boxes': 'end 8,364,884,24' },
    },
    {
      reason: 'The notice of a failed refresh pushed the page down, and gave no sign of its Retry.',
      results: {
        'DetailPage, failed refresh, boxes': 'rows 8,16,884,200; end 8,232,884,24',
        'DetailPage, retry, boxes': 'rows 8,16,884,200; end 8,232,884,24',
        'DetailPage, retry, text': 'a! Could not update. This may be out of date. Retrying… End',
      },
    },
    {
      reason: 'A 401 left no way on after signing in.',
      results: {
        'DetailPage, signed out, text': 'You do not have access to this. Retry End',
        'DetailPage, signed out, elements': 'button [data-stateful-view=error]',
        'DetailPage, signed out, boxes': 'end 8,184,884,24',
        'DetailPage, signed out, focus': 'button',
      },
    },
    {
      reason: "The visitor's network was blamed although the browser was online.",
      results: {
        'TwoFailuresWithoutAScope, fail, text': `${UNREACHABLE} ${UNREACHABLE} End`,
        'TwoFailuresWithoutAScope, online, text': `${UNREACHABLE} ${UNREACHABLE} End`,
        'TwoFailuresWithoutAScope, retry, text': `Loading… ${UNREACHABLE} End`,
      },
    },
  ],
  '0.3.0': [],
};
