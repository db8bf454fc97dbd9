const UNREACHABLE = 'The server cannot be reached. Retry';
const TROUBLE = 'The server is having trouble. Try again in a moment.';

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
  '0.3.0': [
    {
      reason: 'A busy form was inert, so it lost its focus, and a dialog lost its trap.',
      results: {
        'BusyForm, Enter twice, focus': 'name',
        'BusyForm, edit meanwhile, focus': 'name',
        'BusyForm, double click, focus': 'save',
      },
    },
    {
      reason:
        'As focus stays in a busy form, its keys have to be stopped before any listener. ' +
        "A panel in the top layer, such as a select's, was left open and dead.",
      results: {
        'AroundABusyForm, shortcut, log': '',
        'AroundABusyForm, panel, log': 'edited',
      },
    },
    {
      reason: 'A key could open the menu of a busy trigger, although a click could not.',
      results: { 'KeysThatMove, ArrowDown on a trigger, log': '' },
    },
    {
      reason: 'A busy type="button" kept the submit button of its form from working.',
      results: { 'OtherSubmitButtons, a visible one, log': 'submit' },
    },
    {
      reason:
        'A link that holds blocks may be a card, whose last record stayed on show. ' +
        'It is covered now, and has a Retry.',
      results: {
        'ALinkWithABlock, click, text': `${TROUBLE} Retry`,
        'ALinkWithABlock, click, elements': 'button [data-stateful-view=error]',
        'ALinkWithABlock, click, focus': 'button',
        'ALinkWithABranch, click, text': `${TROUBLE} Retry`,
        'ALinkWithABranch, click, elements': 'button [data-stateful-view=error]',
        'ALinkWithABranch, click, focus': 'button',
      },
    },
    {
      reason: 'The last record stayed on show after its source had become null.',
      results: { 'ASourceThatBecomesNull, forget, text': '' },
    },
    {
      reason: "A component that is nothing but a button, such as a kit's, was covered as a region.",
      results: {
        'AComponentThatIsAButton, start, text': '3 wines',
        'AComponentThatIsAButton, start, busy': 'button',
        'AComponentThatIsAButton, start, elements': 'button',
        'AComponentThatIsAButton, fail, text': `3 wines ${TROUBLE}`,
        'AComponentThatIsAButton, fail, elements': 'button [data-stateful-view=error]',
      },
    },
    {
      reason:
        'Frequent edits kept a first load from ending. ' +
        'The second edit now lets it end, and a refresh follows.',
      results: {
        'TwoEarlyEdits, edit again, log': '',
        'TwoEarlyEdits, reply, elements': '[role=progressbar]',
        'TwoEarlyEdits, reply, log': 'request ',
        'TwoEarlyEdits, reply again, text': 'b',
      },
    },
  ],
  '0.4.0': [
    {
      reason:
        'The notices of neighbouring rows covered each other. An action has one, and marks the rest.',
      results: {
        'RowsOfAList, a second fails, text':
          'syrah Delete gamay Delete Could not delete gamay. merlot Delete',
        'RowsOfAList, a second fails, elements':
          'li li li button button button [data-stateful-notice]',
      },
    },
  ],
};
