// Times glibc's getopt_long by compiling and running glibc.c.
import { isDeepStrictEqual } from 'node:util';
import { packageFile } from '../lib/host/package-files';
import { compileC } from '../conformance/runner/running/toolchain';
import { execute } from './timing';
import { colon, isShort, optstringOf } from './workloads';
import type { Workload } from './workloads';

let program: string | undefined;

/** Returns the nanoseconds for one parse of the workload's arguments, repeated `copies` times. */
export function timeGlibc(
  { declared, args, expected }: Workload,
  repeats: number,
  copies = 1,
): number {
  program ??= compileC(packageFile('bench/glibc.c'));
  const longs = declared.filter((each) => !isShort(each)).map((each) => each.name + colon(each));
  const output = execute(program, [
    `${repeats}`,
    `${copies}`,
    optstringOf(declared),
    ...longs,
    '--',
    ...args,
  ]);
  const [time, ...found] = output.trimEnd().split('\n');
  const options = Object.entries(expected.options).map(([name, value]) => `${name}=${value}`);
  const operands = Array.from({ length: copies }, () => expected.operands).flat();
  if (isDeepStrictEqual(found.sort(), [...options, ...operands].sort())) return Number(time);
  throw new Error(`glibc gave a wrong result for ${args.join(' ')}`);
}
