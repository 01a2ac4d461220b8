import * as generators from '../../conformance/runner/cases/generators';

export { oneOf, rarely, textOf } from '../../conformance/runner/cases/generators';

export const SEED = Number(process.env.SEED ?? 20261221);

/** CASES raises the number of generated cases for a long run. */
export const caseCount = (quick) => Number(process.env.CASES ?? quick);

export const sample = (arbitrary, count, seed = SEED): any[] =>
  generators.sample(arbitrary, count, seed);
