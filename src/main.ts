import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { appConfig } from './app/app.config';

bootstrapApplication(App, appConfig)
  .then((app) => app.whenStable())
  // Tells the end-to-end tests that hydration is over.
  .then(() => document.body.setAttribute('data-ready', ''))
  .catch((error: unknown) => console.error(error));
