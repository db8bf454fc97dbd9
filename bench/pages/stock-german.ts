import { withText } from 'ngx-stateful-view';
import { de } from 'ngx-stateful-view/locales';
import { start } from './site';
import Page from './stock-page';
import { stockSetup } from './stock-setup';

start(Page, stockSetup(withText(de)));
