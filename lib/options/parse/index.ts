// Runs the three steps of a parse: reading the arguments, then finishing the operands and options.
import { indexOfName } from '../../host/argv';
import { host } from '../../host/process';
import { checkStrings, reject } from '../../host/reject';
import type { Input } from '../cli-interface';
import type { Command } from '../table/command-tree';
import { ParseState } from './parse-state';
import { finishOperands } from './finish-operands';
import { finishOptions } from './finish-options';
import { readWords } from './read-arguments';

type Argv = readonly string[];

function argumentsIn(argv: Argv): Argv {
  checkStrings('argv', argv, 0);
  if (argv[0]?.startsWith('-')) reject('argv[0]', "the program's name", argv[0]);
  return argv.slice(indexOfName(argv) + 1);
}

/**
 * Parses the argv arrays in `argvs`. If there are none, it parses `input.args` or `process.argv`.
 */
export function parse(root: Command, argvs: readonly Argv[], input: Input): ParseState {
  const { args, env = host?.env ?? {} } = input;
  const state = new ParseState(root);
  for (const argv of argvs) readWords(argumentsIn(argv), state, env);
  if (argvs.length === 0) readWords(args ?? argumentsIn(host?.argv ?? []), state, env);
  finishOperands(state);
  finishOptions(state, env);
  return state;
}
