// Finds the rules for one function of one dialect.
import type { Dialect, FunctionName, Rules } from '../scanner/rules';
import type { DialectName } from '../types';
import { freebsd, macos, openbsd } from './bsd';
import { gnu } from './gnu';
import { illumos } from './illumos';
import { musl } from './musl';

const DIALECT_FACTORIES = { gnu, illumos, freebsd, macos, openbsd, musl };

/** Each dialect is built on first use, so that loading the package stays fast. */
const dialectCache: Partial<Record<DialectName, Dialect>> = {};

/** CLIP exists only on illumos, so it follows that dialect whichever one is requested. */
export function rulesOf(
  named: DialectName,
  functionName: FunctionName | 'getopt_long_clip',
): Rules {
  const name = functionName === 'getopt_long_clip' ? 'illumos' : named;
  dialectCache[name] ??= DIALECT_FACTORIES[name]();
  return (dialectCache[name] as ReturnType<typeof illumos>)[functionName];
}
