// Tries the built package with the Orca screen reader, on a virtual display with a bus of its own.
import { findOnPath } from '../lib/programs.mjs';
import { run } from '../lib/run.mjs';

if (!['orca', 'xvfb-run', 'dbus-run-session', 'xdotool'].every(findOnPath)) {
  throw new Error('This needs Orca and a virtual display (Debian: orca xvfb xauth dbus xdotool).');
}
const session = ['dbus-run-session', '--', process.execPath, 'tools/screen-reader/session.mjs'];
const env = {
  ...process.env,
  ACCESSIBILITY_ENABLED: '1',
  GSETTINGS_BACKEND: 'memory',
  LANG: 'C.UTF-8',
};
process.exitCode = run('xvfb-run', ['--auto-servernum', ...session], { env, mayFail: true }).status;
