import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useJavac } from '../support/javac';
import { judge } from './differential-judge';
import type { Program } from './generator/model';
import { Programs } from './generator/programs';
import { render } from './generator/render';

const PROGRAMS = Number(process.env.DIFFERENTIAL_PROGRAMS ?? 500);
const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const MAX_SHRUNK = 5;
const NO_TIMEOUT = 0;

const javac = useJavac();

async function shrunk(failing: Program): Promise<string> {
  const agrees = fc.asyncProperty(new Programs(), async (program) => (await judge(program, javac)).disagreements.length === 0);
  const [smallest] = (await fc.check(agrees, { examples: [[failing]], numRuns: 1 })).counterexample ?? [failing];
  const { disagreements } = await judge(smallest, javac);
  return `${disagreements.join('\n')}\nRelease ${smallest.release}${smallest.preview ? ' with preview' : ''}:\n${render(smallest)}`;
}

test(`casewise and javac agree on ${PROGRAMS} generated programs`, async () => {
  const tally: Record<string, number> = {};
  const failing: Program[] = [];
  // It goes on after a disagreement, so that one long run shows every kind.
  await fc.assert(fc.asyncProperty(new Programs(), async (program) => {
    const { events, disagreements } = await judge(program, javac);
    for (const event of events) tally[event] = (tally[event] ?? 0) + 1;
    fc.pre(!events.includes('discarded'));
    if (disagreements.length > 0) failing.push(program);
  }), { seed: SEED, numRuns: PROGRAMS });
  console.table(Object.fromEntries(Object.entries(tally).sort()));

  const examples = await Promise.all(failing.slice(0, MAX_SHRUNK).map(shrunk));
  expect(failing.length, examples.join('\n')).toBe(0);
  expect(Math.min(tally['accepted'], tally['rejected'])).toBeGreaterThanOrEqual(PROGRAMS / 3);
}, NO_TIMEOUT);
