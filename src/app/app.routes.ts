import { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', title: 'Results', loadComponent: () => import('./results/page') },
  { path: 'list', title: 'Built-in views', loadComponent: () => import('./wines/page') },
  { path: 'tastings', title: 'Edit', loadChildren: () => import('./tastings/routes') },
  { path: 'dashboard', title: 'Dashboard', loadComponent: () => import('./dashboard/page') },
  { path: 'overlays', title: 'Overlays', loadComponent: () => import('./overlays/page') },
  { path: 'search', title: 'Search', loadComponent: () => import('./search/page') },
  {
    path: 'wine',
    title: 'Detail',
    children: [
      { path: '', pathMatch: 'full', redirectTo: '1' },
      { path: ':id', loadComponent: () => import('./detail/page') },
    ],
  },
  { path: 'table', title: 'Table', loadComponent: () => import('./table/page') },
  { path: 'anywhere', title: 'Anywhere', loadComponent: () => import('./anywhere/page') },
  { path: 'sources', title: 'Sources', loadComponent: () => import('./sources/page') },
  { path: 'lyrics', title: 'Lyrics', loadComponent: () => import('./lyrics/page') },
  { path: 'server', title: 'Server', loadComponent: () => import('./server-rendering/page') },
  { path: '**', redirectTo: '' },
];
