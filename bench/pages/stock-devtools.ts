import { withDevtools } from 'ngx-stateful-view/devtools';
import { start } from './site';
import Page from './stock-page';
import { stockSetup } from './stock-setup';

start(Page, stockSetup(withDevtools()));
