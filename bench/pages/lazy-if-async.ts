import { startLazily } from './site';

startLazily(() => import('./if-async-page'));
