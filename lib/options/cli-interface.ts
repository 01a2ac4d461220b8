// What `defineOptions` returns.
import type { Environment } from '../host/environment';
import type { LongOption } from '../types';
import type { Shell } from './completion';
import type { Parsed } from './parse/parse-result';

type Argv = readonly string[];

/** By default, the process's own. */
export interface Input {
  /** Without the program's name, as in `process.argv.slice(2)`. */
  readonly args?: readonly string[] | undefined;
  /** For `env` options and POSIXLY_CORRECT. */
  readonly env?: Environment | undefined;
}

/** Stand-ins for the process's own, for tests. */
export interface Effects {
  /** Gets the help or the version. */
  readonly stdout?: ((text: string) => unknown) | undefined;
  /** Gets the message of a mistake. */
  readonly stderr?: ((text: string) => unknown) | undefined;
  /** Gets the status. If it returns, so does `main`. */
  readonly exit?: ((status: number) => unknown) | undefined;
}

/** A table made ready: its parser, its help and its completions. */
export interface Cli<Values = Record<string, unknown>, Result = Parsed<Values>, Checked = Result> {
  /** Reads the arguments, and never prints or exits. */
  parse(input?: Input): Result;
  /** Reads each argv in turn. As in C, the first word of each is the program's name. */
  parse(...vectors: [Argv, ...Argv[]]): Result;
  /** Like `parse`, but prints and exits on help, version or error. */
  main(input: (Input & Effects) | undefined): Checked;
  /** The same, for each argv in turn. */
  main(...vectors: Argv[]): Checked;
  /** Reports the program's own usage error, as the last `main` would have reported one. */
  fail(message: string): never;
  /** The usage line, without a newline. */
  usage(): string;
  /** The help page. */
  help(layout?: {
    /** By default the terminal's, or else 80. */
    readonly width?: number | undefined;
    /** Whose page: a name, or a path of names. By default the program's. */
    readonly command?: string | readonly string[] | undefined;
  }): string;
  /** A script that completes commands, options, choices and file names. */
  completion(shell: Shell): string;
  /** The short options, for a loop of your own. */
  readonly optstring: string;
  /** A row's `val` is the option's first letter or, if it has none, its first `--name`. */
  readonly longopts: readonly LongOption[];
}
