import { startLazily } from './site';
import { STOCK_SETUP } from './stock-setup';

startLazily(() => import('./stock-page'), STOCK_SETUP);
