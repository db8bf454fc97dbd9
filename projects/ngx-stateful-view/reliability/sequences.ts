import fc from 'fast-check';
import { sleep } from '../test-support/clock';

const settings = window['__karma__'].config.model;
export const RUNS = Number(settings.runs ?? 500);
export const SEED = Number(settings.seed ?? 1);

export function verify(condition: boolean, problem: string) {
  if (!condition) throw new Error(problem);
}

export function sequenceOf(steps: object) {
  return fc.array(fc.constantFrom(...Object.keys(steps)), { maxLength: 40, size: 'max' });
}

/** Plays random inputs, and returns how many. It throws with the smallest that fails. */
export async function playAll(
  numRuns: number,
  inputs: fc.Arbitrary<unknown>[],
  play: (...values: never[]) => Promise<void>,
) {
  let played = 0;
  const property = fc.asyncProperty(fc.tuple(...inputs), async (values) => {
    // Gives the browser a turn, or Karma would lose its connection.
    if (++played % 100 === 0) await sleep(0);
    await play(...(values as never[]));
  });
  await fc.assert(property, { numRuns, seed: SEED, includeErrorInReport: true });
  return played;
}
