import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** `[path, text]` for each page of the manual in a folder: the checkout, or an installed package. */
export function pagesIn(folder) {
  const docs = readdirSync(join(folder, 'docs')).map((name) => `docs/${name}`);
  return ['README.md', 'CHANGELOG.md', ...docs]
    .filter((page) => page.endsWith('.md'))
    .map((page) => [page, readFileSync(join(folder, page), 'utf8')]);
}

/** The links and pictures that lead to no file. */
export function deadLinksIn(folder) {
  return pagesIn(folder).flatMap(([page, text]) =>
    [...text.matchAll(/(?:\]\(|<img src=")(?!https?:|#)([^)#"]+)/g)]
      .filter(([, target]) => !existsSync(join(folder, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
}
