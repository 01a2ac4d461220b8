import * as library from '../../lib';
import { DIALECT_NAMES } from '../../lib/scanner/settings';
import { VERSION } from '../../lib/host/version';
import { FEATURES, FUNCTIONS } from '../protocol';
import type { Adapter, Request, ScanResult } from '../protocol';
import { traceOf } from '../trace';

export const greeting: Adapter['greeting'] = {
  name: 'getopt-long',
  version: VERSION,
  dialects: DIALECT_NAMES,
  level: 'messages',
  functions: FUNCTIONS,
  // Here a letter is a Unicode character.
  features: FEATURES.filter((feature) => feature !== 'byte-letters'),
};

export function parse(request: Request): Required<ScanResult> {
  const { function: name, optstring } = request;
  return traceOf(request, (argv, longopts, settings) =>
    name === 'getopt'
      ? library.getopt(argv, optstring, settings)
      : library[name](argv, optstring, longopts, settings),
  );
}
