/** The style of a table for specs in which nothing may move. WebKit spaces even a collapsed row. */
export const STILL_TABLE = navigator.vendor.startsWith('Apple') ? 'border-spacing: 0' : '';
