import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { problemsOf } from '../lib/problems.mjs';
import { ng, root } from '../lib/run.mjs';
import { serveFolder } from '../lib/serve-folder.mjs';

const OUTPUT = join(root, 'tmp/programs');
/** Longer than any delay, transition and announcement in the programs, but for a slow load's. */
const SETTLE = 400;

/** Builds `main` for production against the package in the folder `library`, and serves it. */
export function serveProgram(name, main, library, routes) {
  const folder = join(OUTPUT, name);
  const config = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: {
      types: [],
      paths: { 'ngx-stateful-view': [library], 'ngx-stateful-view/*': [join(library, '*')] },
    },
    files: [join(root, main)],
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const paths = [
    `--ts-config=${relative(root, folder)}/tsconfig.json`,
    `--output-path=${relative(root, folder)}/app`,
  ];
  ng(['build', 'bench', '--configuration=program', `--browser=${main}`, ...paths], { quiet: true });
  return serveFolder(join(folder, 'app/browser'), (app) => {
    app.get('/drop', (request) => request.socket.destroy());
    routes?.(app);
  });
}

/** Runs in the page. It gives what a visitor, or the application's own code, can observe. */
function observe() {
  const NAMED = [
    'tr',
    'li',
    'option',
    'button',
    '[data-stateful-notice]',
    '[role=progressbar]',
    '[data-stateful-skeleton]',
  ];
  const states = ['loading', 'empty', 'error'].map((state) => `[data-stateful-view=${state}]`);
  const page = document.querySelector('app-root');
  const boxOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return `${element.id} ${[x, y, width, height].map(Math.round)}`;
  };
  const textOf = (element) => element.innerText.replace(/\s+/g, ' ').trim();
  const nameOf = (button) => `[${button.ariaLabel ?? textOf(button)}]`;
  const withControls = (notice) =>
    [textOf(notice), ...[...notice.querySelectorAll('button,[role=button]')].map(nameOf)].join(' ');
  const focused = document.activeElement;
  return {
    text: textOf(page),
    pageNotices: [...document.querySelectorAll('[data-stateful-notice],[data-stateful-outage]')]
      .filter((notice) => !page.contains(notice))
      .map(withControls)
      .join('; '),
    busy: [...page.querySelectorAll('[data-stateful-overlay=busy],[aria-disabled=true]')]
      .map((element) => element.id || element.localName)
      .join(' '),
    elements: [...NAMED, ...states]
      .flatMap((name) => [...page.querySelectorAll(name)].map(() => name))
      .join(' '),
    boxes: [...page.querySelectorAll('[id]')].map(boxOf).join('; '),
    focus: focused.id || focused.getAttribute('data-stateful-view') || focused.localName,
    log: window.program.takeLog().join('; '),
  };
}

export async function programsAt(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  const names = await page.evaluate(() => window.programs);
  await page.close();
  return names;
}

/** For each step of a program, what there is to observe after it. */
export async function watch(browser, url, program) {
  const page = await browser.newPage({ viewport: { width: 900, height: 900 } });
  await page.exposeFunction('drive', (device, method, ...args) => page[device][method](...args));
  const uncaught = problemsOf(page, () => false);
  await page.goto(`${url}/#${program}`);
  await page.waitForFunction(() => window.program);
  const seen = {};
  for (const step of ['start', ...(await page.evaluate(() => Object.keys(window.program.steps)))]) {
    await page.evaluate(async (name) => void (await window.program.steps[name]?.()), step);
    // On a busy machine, it is at rest only once two looks agree.
    const log = [];
    for (let last; ;) {
      await page.waitForTimeout(last ? SETTLE / 4 : SETTLE);
      const now = await page.evaluate(observe);
      if (now.log) log.push(now.log);
      log.push(...uncaught.splice(0).map((message) => `uncaught ${message}`));
      seen[step] = { ...now, log: log.join('; ') };
      if (last === JSON.stringify(seen[step])) break;
      last = JSON.stringify(seen[step]);
    }
  }
  await page.close();
  return seen;
}
