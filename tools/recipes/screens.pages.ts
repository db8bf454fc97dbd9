import { After, WineEditor, WineRows } from './manual';

export const PAGES = [
  { path: 'cellar', component: WineRows },
  { path: 'cellar/:id', component: WineEditor },
  { path: 'ported', component: After },
];
