// Part 1 of the platform check: the library and option tables, from the built package.
import { deepStrictEqual } from 'node:assert';
import { defineOptions } from 'getopt-long/options';
import { DIALECT_NAMES } from '../../lib/dialects/names';
import { runCases, runOurs } from './check';
import type { Check, Outcome } from './check';

/** Starts a real process, so that it also checks how this system passes argv. */
function checkPortedProgram(): Outcome {
  const { status, stdout } = runOurs('build/examples/seq.js', ['-w', '8', '10']);
  deepStrictEqual({ status, stdout }, { status: 0, stdout: '08\n09\n10\n' });
  const misuse = runOurs('build/examples/seq.js', ['--nope']);
  deepStrictEqual(
    misuse.stderr.match(/unrecognized option .*/)?.[0],
    "unrecognized option '--nope'",
  );
  return { status: 'passed', summary: 'printed what GNU seq prints' };
}

function checkOptionTable(): Outcome {
  const cli = defineOptions({
    name: 'tool',
    operands: [{ name: 'file' }],
    options: {
      verbose: { short: 'v', help: '日本語' },
      depth: { short: 'd', value: 'n', type: 'integer' },
    },
  });
  const { options, operands, errors } = cli.parse({
    args: ['a', '-vd3', '--verbos', '-z'],
    env: {},
  });
  deepStrictEqual(
    {
      verbose: options.verbose.count,
      depth: options.depth.value,
      operands,
      errors: errors.map(({ message }) => message),
      // Help for text that is not ASCII loads a further file.
      hasHelp: cli.help({ width: 80 }).includes('日本語'),
    },
    {
      verbose: 2,
      depth: 3,
      operands: ['a'],
      errors: ["tool: invalid option -- 'z'"],
      hasHelp: true,
    },
  );
  return { status: 'passed', summary: 'parsed a command line and made its help' };
}

export const LIBRARY_CHECKS: readonly Check[] = [
  ...DIALECT_NAMES.map((dialect) => ({
    title: `${dialect} dialect`,
    run: () => runCases(['--adapter=self', `--dialect=${dialect}`]),
  })),
  { title: 'a ported program', run: checkPortedProgram },
  { title: 'option tables', run: checkOptionTable },
];
