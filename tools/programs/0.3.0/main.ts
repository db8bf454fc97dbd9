import { start } from '../kit';
import * as pages from './pages';

void start({ ...pages });
