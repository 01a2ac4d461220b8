import fc from 'fast-check';

export const SEED = Number(process.env.SEED ?? 20261221);

/** CASES raises the number of generated cases for a long run. */
export const caseCount = (quick) => Number(process.env.CASES ?? quick);

export const oneOf = (...values) => fc.constantFrom(...values);

export const textOf = (characters, minLength, maxLength) =>
  fc.string({ unit: oneOf(...characters), minLength, maxLength });

export const rarely = (arbitrary, usual) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary });

export const sample = (arbitrary, numRuns, seed = SEED): any[] =>
  fc.sample(arbitrary, { numRuns, seed, unbiased: true });
