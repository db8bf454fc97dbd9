import { start } from '../../runner/kit';
import * as layout from './layout';
import * as sources from './sources';
import * as states from './states';

void start({ ...layout, ...sources, ...states });
