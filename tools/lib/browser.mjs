import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installFromDebian, isRoot, onPath } from './programs.mjs';
import { runBin } from './run.mjs';

const ON_PATH = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'microsoft-edge-stable',
];

function candidates() {
  const { env, platform } = process;
  if (platform === 'darwin') {
    return ['/Applications', join(env.HOME ?? '', 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) =>
        join(folder, `${name}.app`, 'Contents', 'MacOS', name),
      ),
    );
  }
  if (platform === 'win32') {
    const programs = [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ];
    return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
      .filter(Boolean)
      .flatMap((folder) => programs.map((program) => join(folder, program)));
  }
  return onPath(ON_PATH);
}

const NO_BROWSER =
  'The tests need Chrome, Chromium or Edge, and none could be found or installed. Install one ' +
  '(Debian: sudo apt-get install chromium), or set CHROME_BIN to its path.';

const installedBrowser = () => candidates().find((path) => existsSync(path));

async function playwrightsBrowser() {
  const { chromium } = await import('@playwright/test');
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

/** The path of a browser: `CHROME_BIN`, an installed one, Debian's, or Playwright's own download. */
export async function findBrowser() {
  const chosen = process.env.CHROME_BIN;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROME_BIN is "${chosen}", but there is no such file.`);
  }
  const present = chosen || installedBrowser() || (await playwrightsBrowser());
  if (present) return present;
  if (installFromDebian(['chromium']) && installedBrowser()) return installedBrowser();

  console.error("Downloading Playwright's Chromium.");
  runBin('@playwright/test/cli.js', ['install', '--no-shell', 'chromium'], {
    quiet: true,
    mayFail: true,
  });
  const downloaded = await playwrightsBrowser();
  if (!downloaded) throw new Error(NO_BROWSER);
  return downloaded;
}

export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Launch options for Playwright, which would otherwise turn the sandbox off for every user. */
export async function launchOptions() {
  return { executablePath: await findBrowser(), args: QUIET_FLAGS, chromiumSandbox: !isRoot };
}
