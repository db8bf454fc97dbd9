import { existsSync, readdirSync } from 'node:fs';
import { onPath } from './programs.mjs';

const first = (paths) => paths.find((path) => path && existsSync(path));

export const findFirefox = () =>
  first([process.env.FIREFOX_BIN, ...onPath(['firefox-esr', 'firefox'])]);

/** WebKitGTK's own small browser. Debian keeps it in a folder for the architecture. */
export const findWebKit = () =>
  first([
    process.env.WEBKIT_BIN,
    ...(existsSync('/usr/lib') ? readdirSync('/usr/lib') : []).flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    ),
  ]);

export const findXvfb = () => first(onPath(['xvfb-run']));
