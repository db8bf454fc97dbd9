import { start } from '../kit';
import * as places from './places';
import * as screens from './screens';

void start({ ...places, ...screens });
