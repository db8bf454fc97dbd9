// Puts the faults of mutants.txt into a copy of the library, one at a time, and expects a spec to
// fail. Arguments pick the mutants whose name or file contains them. `--all-specs` runs every spec
// but the leak specs in place of the named ones, to find one that catches a new fault.
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../lib/run.mjs';
import { LIBRARY, Workspace } from './workspace.mjs';

const SPECS = readdirSync(join(root, LIBRARY), { recursive: true }).filter((file) =>
  file.endsWith('.spec.ts'),
);
const { values, positionals } = parseArgs({
  options: { 'all-specs': { type: 'boolean' } },
  allowPositionals: true,
});

function specsFor(file, names) {
  if (values['all-specs']) return SPECS.filter((spec) => !spec.endsWith('leaks.spec.ts'));
  if (!names.length) return SPECS.filter((spec) => dirname(spec) === dirname(file));
  return SPECS.filter((spec) => names.includes(basename(spec, '.spec.ts')));
}

function readMutants() {
  const text = readFileSync(join(root, 'tools/mutants/mutants.txt'), 'utf8');
  return text
    .split(/\n(?=\w)/)
    .slice(1)
    .flatMap((section) => {
      const [heading, ...lines] = section.trim().split('\n');
      const [file, ...names] = heading.split(' ');
      return lines.map((line) => {
        const [, name, code, fault] =
          /^ +(.+?) :: (.+) ==> ?(.*)$/s.exec(line.replaceAll('\\n', '\n')) ?? [];
        if (!name) throw new Error(`mutants.txt has a line that is no mutant: ${line}`);
        return { name, file, code, fault, specs: specsFor(file, names) };
      });
    });
}

/** A build that fails proves nothing, and nor does a run that a busy machine has held up. */
async function judge(workspace, { file, code, fault, specs }) {
  const path = join(workspace.library, file);
  const original = existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (original.split(code).length !== 2) return `STALE: ${file} must have its code once`;
  if (!specs.length) return `STALE: ${file} has no specs`;
  writeFileSync(
    path,
    original.replace(code, () => fault),
  );
  let run = await workspace.run(specs);
  if (run.outcome === 'stalled') run = await workspace.run(specs);
  writeFileSync(path, original);
  if (run.outcome === 'passed') return 'SURVIVED';
  if (run.outcome === 'failed') return `caught by "${run.spec}"`;
  const hangs = run.outcome === 'stalled' && (await workspace.run(specs)).outcome === 'passed';
  return hangs
    ? 'caught: its specs hang twice, and pass without it'
    : `UNPROVEN\n${run.output.slice(-2000)}`;
}

const isPicked = ({ name, file }) => positionals.some((word) => `${name} ${file}`.includes(word));
const mutants = readMutants().filter((mutant) => !positionals.length || isPicked(mutant));
if (!mutants.length)
  throw new Error(`No mutant has ${positionals.join(' or ')} in its name or file.`);
const scratch = mkdtempSync(join(tmpdir(), 'stateful-view-mutants-'));
const workspaces = Array.from(
  { length: Math.min(availableParallelism(), 4) },
  (_, at) => new Workspace(join(scratch, `${at}`)),
);
process.on('SIGINT', () => process.exit(1));
process.on('exit', () => {
  for (const workspace of workspaces) workspace.stop();
  rmSync(scratch, { recursive: true, maxRetries: 5 });
});

const sound = await workspaces[0].run([...new Set(mutants.flatMap(({ specs }) => specs))]);
if (sound.outcome !== 'passed')
  throw new Error(`The specs fail without any fault.\n${sound.output}`);

const waiting = [...mutants];
let caught = 0;
async function work(workspace) {
  while (waiting.length) {
    const mutant = waiting.shift();
    const verdict = await judge(workspace, mutant);
    if (verdict.startsWith('caught')) caught++;
    console.log(`${mutant.name}: ${verdict}`);
  }
}
await Promise.all(workspaces.map(work));
console.log(`${caught} of ${mutants.length} faults were caught.`);
process.exit(caught === mutants.length ? 0 : 1);
