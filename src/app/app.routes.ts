import { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', title: 'Wine list', loadComponent: () => import('./wines/page') },
  { path: 'search', title: 'Search', loadComponent: () => import('./search/page') },
  { path: 'table', title: 'Table', loadComponent: () => import('./table/page') },
  { path: 'sources', title: 'Sources', loadComponent: () => import('./sources/page') },
  { path: 'lyrics', title: 'Lyrics', loadComponent: () => import('./lyrics/page') },
  { path: 'server', title: 'Server', loadComponent: () => import('./server-rendering/page') },
  { path: '**', redirectTo: '' },
];
