import { startLazily } from './site';
import { stockSetup } from './stock-setup';

startLazily(() => import('./stock-page'), stockSetup());
