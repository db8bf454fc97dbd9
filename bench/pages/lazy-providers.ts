import { startWithChildren } from './site';

startWithChildren(() => import('./stock-routes'));
