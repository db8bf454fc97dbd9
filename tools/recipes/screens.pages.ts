import { After, SignalForm, WineEditor, WineRows } from './manual';

export const PAGES = [
  { path: 'cellar', component: WineRows },
  { path: 'cellar/:id', component: WineEditor },
  { path: 'ported', component: After },
  { path: 'signals', component: SignalForm },
];
