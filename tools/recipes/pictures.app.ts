import { ThreeForms } from './manual';
import { providers } from './setup';
import { start } from './start';

start([{ path: '', component: ThreeForms }], providers);
