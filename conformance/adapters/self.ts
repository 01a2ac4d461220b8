// The adapter for this library. It loads the built package, so that it tests what users run.
import * as library from 'getopt-long';
import { DIALECT_NAMES } from '../../lib/dialects/names';
import { VERSION } from '../../lib/host/version';
import { FEATURES, FUNCTIONS } from '../protocol';
import type { Adapter, Feature, Request, TracedResult } from '../protocol';
import { traceOf } from '../trace';

/** In this library an option is a Unicode character, arrays have a length, and nothing is a pointer. */
const ONLY_IN_C: readonly Feature[] = [
  'byte-letters',
  'spare-words',
  'null-longindex',
  'kept-optarg',
  'own-stdout',
  'reused-memory',
];

export const greeting: Adapter['greeting'] = {
  name: 'getopt-long',
  version: VERSION,
  dialects: DIALECT_NAMES,
  level: 'messages',
  functions: FUNCTIONS,
  features: FEATURES.filter((feature) => !ONLY_IN_C.includes(feature)),
};

export function parse(request: Request): TracedResult {
  const { function: name, optstring } = request;
  return traceOf(request, (argv, longopts, settings) =>
    name === 'getopt'
      ? library.getopt(argv, optstring, settings)
      : library[name](argv, optstring, longopts, settings),
  );
}
