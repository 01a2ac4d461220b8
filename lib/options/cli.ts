// What `defineOptions` returns.
import type { Environment } from '../host/environment';
import type { LongOption } from '../types';
import type { Shell } from './completion';
import type { Parsed } from './parse/result';

type Argv = readonly string[];

/** By default, the process's own. */
export interface Input {
  /** Without the program's name, as in `process.argv.slice(2)`. */
  readonly args?: readonly string[] | undefined;
  readonly env?: Environment | undefined;
}

/** Stand-ins for the process's own, for tests. */
export interface Effects {
  readonly stdout?: ((text: string) => unknown) | undefined;
  readonly stderr?: ((text: string) => unknown) | undefined;
  readonly exit?: ((status: number) => unknown) | undefined;
}

export interface Cli<Values = Record<string, unknown>, Result = Parsed<Values>, Checked = Result> {
  parse(input?: Input): Result;
  /** Reads each argv in turn. As in C, the first word of each is the program's name. */
  parse(...vectors: [Argv, ...Argv[]]): Result;
  /** Like `parse`, but prints and exits on help, version or error. */
  main(input: (Input & Effects) | undefined): Checked;
  main(...vectors: Argv[]): Checked;
  /** Reports the program's own usage error, as the last `main` would have reported one. */
  fail(message: string): never;
  /** The usage line, without a newline. */
  usage(): string;
  help(layout?: { readonly width?: number | undefined }): string;
  completion(shell: Shell): string;
  readonly optstring: string;
  /** A row's `val` is the option's first letter or, if it has none, its first `--name`. */
  readonly longopts: readonly LongOption[];
}
