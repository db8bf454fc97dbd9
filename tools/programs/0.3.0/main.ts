import { start } from '../../runner/kit';
import * as busy from './busy';
import * as overlays from './overlays';
import * as pages from './pages';
import * as views from './views';

void start({ ...busy, ...overlays, ...pages, ...views });
