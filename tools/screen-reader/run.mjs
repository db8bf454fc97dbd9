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
// The desktop's services are talkative, so what they say is shown only after a failure.
const options = { env, mayFail: true, stdio: ['ignore', 'inherit', 'pipe'] };
const { status, output } = run('xvfb-run', ['--auto-servernum', ...session], options);
if (status !== 0) throw new Error(output);
