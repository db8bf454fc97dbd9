import Page from './stock-page';
import { start } from './site';
import { STOCK_SETUP } from './stock-setup';

start(Page, STOCK_SETUP);
