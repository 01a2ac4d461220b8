import { indexOfName } from '../host/argv';
import { host } from '../host/process';
import { checkStrings, reject } from '../host/reject';
import type { Command } from './command';
import { Findings } from './findings';
import { scan } from './scan';
import { settle } from './settle';
import type { Input } from './types';

type Argv = readonly string[];

function argumentsIn(vector: Argv): Argv {
  checkStrings('argv', vector, 0);
  if (vector[0]?.startsWith('-')) reject('argv[0]', "the program's name", vector[0]);
  return vector.slice(indexOfName(vector) + 1);
}

/** Reads the vectors, each of which starts with a name; or else `args`; or else `process.argv`. */
export function parse(root: Command, vectors: readonly Argv[], input: Input): Findings {
  const { args, env = host?.env ?? {} } = input;
  const findings = new Findings(root);
  for (const vector of vectors) scan(argumentsIn(vector), findings, env);
  if (vectors.length === 0) scan(args ?? argumentsIn(host?.argv ?? []), findings, env);
  settle(findings, env);
  return findings;
}
