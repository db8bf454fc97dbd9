import type { Routes } from '@angular/router';
import Page from './stock-page';
import { stockSetup } from './stock-setup';

export default [{ path: '', providers: stockSetup(), component: Page }] satisfies Routes;
