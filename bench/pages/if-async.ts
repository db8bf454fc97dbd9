import Page from './if-async-page';
import { start } from './site';

start(Page);
