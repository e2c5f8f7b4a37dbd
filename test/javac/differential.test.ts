import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useJavac } from '../support/javac';
import { judge } from './differential-judge';
import { Programs } from './generator/programs';
import { render } from './generator/render';

const PROGRAMS = Number(process.env.DIFFERENTIAL_PROGRAMS ?? 500);
const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const NO_TIMEOUT = 0;

const javac = useJavac();

test(`casewise and javac agree on ${PROGRAMS} generated programs`, async () => {
  const tally = {};
  const agree = fc.asyncProperty(new Programs(), async (program) => {
    const { events, disagreements } = await judge(program, javac);
    for (const event of events) tally[event] = (tally[event] ?? 0) + 1;
    fc.pre(!events.includes('discarded'));
    if (disagreements.length > 0) throw new Error(disagreements.join('\n'));
  });
  const { failed, counterexample, errorInstance } = await fc.check(agree, { seed: SEED, numRuns: PROGRAMS });
  const [smallest] = counterexample ?? [];
  expect(failed, smallest && `${errorInstance}\nRelease ${smallest.release}${smallest.preview ? ' with preview' : ''}:\n${render(smallest)}`).toBe(false);
  console.table(Object.fromEntries(Object.entries(tally).sort()));
  expect(Math.min(tally['accepted'], tally['rejected'])).toBeGreaterThanOrEqual(PROGRAMS / 3);
}, NO_TIMEOUT);
