import { start } from '../../runner/kit';
import * as places from './places';
import * as screens from './screens';

void start({ ...places, ...screens });
