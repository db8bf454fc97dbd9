/** Returns a list that fills with the page's uncaught errors, and the console lines that count. */
export function problemsOf(page, counts) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (line) => counts(line) && problems.push(line.text()));
  return problems;
}

export const isError = (line) => line.type() === 'error';

/** Angular's `ErrorHandler` has written it. */
export const isReported = (line) => line.text().startsWith('ERROR');
