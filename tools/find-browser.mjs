// Makes sure of a browser before any test needs one, or says in one line what to install.
import { findBrowser } from './lib/browser.mjs';

try {
  console.log(`The tests run in ${await findBrowser()}.`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
