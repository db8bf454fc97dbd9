import Page from './stock-page';
import { start } from './site';
import { stockSetup } from './stock-setup';

start(Page, stockSetup());
