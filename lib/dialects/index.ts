import type { Dialect, FunctionName, Rules } from '../scanner/rules';
import type { DialectName } from '../types';
import { freebsd, macos, openbsd } from './bsd';
import { gnu } from './gnu';
import { illumos } from './illumos';
import { musl } from './musl';

const DIALECT_FACTORIES = { gnu, illumos, freebsd, macos, openbsd, musl };

/** Each is dialectCache when it is first used. */
const dialectCache: Partial<Record<DialectName, Dialect>> = {};

/** CLIP exists only on illumos, so it follows that dialect whichever is named. */
export function rulesOf(
  named: DialectName,
  functionName: FunctionName | 'getopt_long_clip',
): Rules {
  const name = functionName === 'getopt_long_clip' ? 'illumos' : named;
  const dialect = (dialectCache[name] ??= DIALECT_FACTORIES[name]());
  return (dialect as ReturnType<typeof illumos>)[functionName];
}
