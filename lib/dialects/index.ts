import type { Dialect, FunctionName, Rules } from '../scanner/rules';
import type { DialectName } from '../types';
import { freebsd, macos, openbsd } from './bsd';
import { gnu } from './gnu';
import { illumos } from './illumos';
import { musl } from './musl';

const composed: Partial<Record<DialectName, Dialect>> = {};

/** The build moves all that only this uses into it, so a GNU program does not pay for the rest. */
function composeOther(name: Exclude<DialectName, 'gnu'>): Dialect {
  return { illumos, freebsd, macos, openbsd, musl }[name]();
}

/** CLIP exists only on illumos, so it follows that dialect whichever is named. */
export function rulesOf(
  named: DialectName,
  functionName: FunctionName | 'getopt_long_clip',
): Rules {
  const name = functionName === 'getopt_long_clip' ? 'illumos' : named;
  const dialect = (composed[name] ??= name === 'gnu' ? gnu() : composeOther(name));
  return (dialect as ReturnType<typeof illumos>)[functionName];
}
