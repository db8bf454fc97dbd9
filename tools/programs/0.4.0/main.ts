import { start } from '../../runner/kit';
import * as actions from './actions';
import * as busy from './busy';
import * as notices from './notices';
import * as overlays from './overlays';

void start({ ...actions, ...busy, ...notices, ...overlays });
