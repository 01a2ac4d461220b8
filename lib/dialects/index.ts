import type { Dialect, FunctionName, Rules } from '../scanner/rules';
import type { DialectName } from '../types';
import { freebsd, macos, openbsd } from './bsd';
import { gnu } from './gnu';
import { illumos } from './illumos';
import { musl } from './musl';

/** A program pays at start-up only for the dialect that it uses. */
const COMPOSERS = { gnu, illumos, freebsd, macos, openbsd, musl };
const composed: Partial<Record<DialectName, Dialect>> = {};

const dialectNamed = (name: DialectName): Dialect => (composed[name] ??= COMPOSERS[name]());

/** CLIP exists only on illumos, so it follows that dialect whichever is named. */
export function rulesOf(name: DialectName, functionName: FunctionName | 'getopt_long_clip'): Rules {
  const dialect = dialectNamed(name);
  if (functionName !== 'getopt_long_clip') return dialect[functionName];
  return (dialectNamed('illumos') as ReturnType<typeof illumos>).getopt_long_clip;
}
