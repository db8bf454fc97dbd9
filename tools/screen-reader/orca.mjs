import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Orca runs this at its start. It notes each utterance as it is handed to the speech server. */
const CUSTOMIZATIONS = `
import os
import orca.debug
log = open(os.environ['SPEECH_LOG'], 'a', buffering=1)
def note(level, text='', *rest, **named):
    if 'SPEECH OUTPUT' in str(text):
        log.write(str(text).replace('\\n', ' ') + '\\n')
orca.debug.println = orca.debug.printMessage = note
`;

/** Starts Orca on the current display and session bus. */
export async function startOrca() {
  const home = mkdtempSync(join(tmpdir(), 'stateful-view-orca-'));
  const file = join(home, 'speech.log');
  writeFileSync(join(home, 'orca-customizations.py'), CUSTOMIZATIONS);
  const orca = spawn('orca', ['--user-prefs', home, '--disable', 'braille'], {
    env: { ...process.env, SPEECH_LOG: file, SPEECHD_CMD: 'false' },
    stdio: 'ignore',
  });
  const all = () =>
    existsSync(file)
      ? [
          ...readFileSync(file, 'utf8').matchAll(
            /SPEECH OUTPUT: '(.*?)'(?: voice=\w+)? ?(?:\{|\[|None|$)/gm,
          ),
        ]
      : [];
  let taken = 0;

  return {
    /** What has been spoken since the last call. It waits for `expected`, and then for a pause. */
    async listen(expected, pause = 1800) {
      const spoken = () =>
        all()
          .slice(taken)
          .map(([, words]) => words.trim());
      for (let waited = 0; waited < 30_000 && !spoken().join(' ').includes(expected); waited += 100)
        await sleep(100);
      for (let count = -1; count !== spoken().length;) {
        count = spoken().length;
        await sleep(pause);
      }
      const heard = spoken();
      taken += heard.length;
      return heard.filter(Boolean);
    },
    stop() {
      orca.kill('SIGKILL');
      rmSync(home, { recursive: true, force: true });
    },
  };
}
