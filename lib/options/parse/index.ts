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

function argumentsIn(vector: Argv): Argv {
  checkStrings('argv', vector, 0);
  if (vector[0]?.startsWith('-')) reject('argv[0]', "the program's name", vector[0]);
  return vector.slice(indexOfName(vector) + 1);
}

/**
 * Parses the argv arrays in `vectors`. If there are none, it parses `input.args` or `process.argv`.
 */
export function parse(root: Command, vectors: readonly Argv[], input: Input): ParseState {
  const { args, env = host?.env ?? {} } = input;
  const state = new ParseState(root);
  for (const vector of vectors) readWords(argumentsIn(vector), state, env);
  if (vectors.length === 0) readWords(args ?? argumentsIn(host?.argv ?? []), state, env);
  finishOperands(state);
  finishOptions(state, env);
  return state;
}
