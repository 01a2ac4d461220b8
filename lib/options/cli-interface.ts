// The public type of the object that `defineOptions` returns.
import type { Environment } from '../host/environment';
import type { LongOption } from '../types';
import type { Shell } from './completion';
import type { Parsed } from './parse/parse-result';

type Argv = readonly string[];

/** The command line and the environment to parse. */
export interface Input {
  /** The arguments without the program's name. By default they come from `process.argv`. */
  readonly args?: readonly string[] | undefined;
  /** The environment, for `env` options and POSIXLY_CORRECT. The default is `process.env`. */
  readonly env?: Environment | undefined;
}

/** Replacements for the ways in which `main` prints and exits. */
export interface Effects {
  /** Receives the help page or the version, instead of standard output. */
  readonly stdout?: ((text: string) => unknown) | undefined;
  /** Receives error messages, instead of standard error. */
  readonly stderr?: ((text: string) => unknown) | undefined;
  /** Receives the exit status, instead of `process.exit`. If it returns, `main` returns too. */
  readonly exit?: ((status: number) => unknown) | undefined;
}

/**
 * The parser, help page and shell completions for one option table. Write `Cli` without type
 * arguments to accept the result of any `defineOptions` call.
 *
 * @typeParam Values - The type of each option's value, by key.
 * @typeParam Result - The result of `parse`, where a required option or operand may be missing.
 * @typeParam Checked - The result of `main`, which returns only if nothing is missing.
 */
export interface Cli<Values = Record<string, unknown>, Result = Parsed<Values>, Checked = Result> {
  /**
   * Parses a command line without printing or exiting. Check the result's `errors` yourself.
   *
   * @param input - The `args` and `env` to use. Both default to those of the process.
   * @returns The options, operands, subcommand and errors that were found.
   * @throws A `TypeError` if `input` is invalid. An error on the command line never throws.
   * @example
   * ```ts
   * import { defineOptions } from 'getopt-long/options';
   *
   * const cli = defineOptions({ name: 'tool', options: { jobs: { value: 'n', type: 'integer' } } });
   * const { options, errors } = cli.parse({ args: ['--jobs', '4'] });
   * console.log(options.jobs.value, errors); // Prints: 4 []
   * ```
   */
  parse(input?: Input): Result;
  /**
   * Parses one or more C-style `argv` arrays into a single result, without printing or exiting.
   * Options in later arrays override those in earlier ones.
   *
   * @param argvs - The arrays to parse. Each starts with a program name, which is skipped.
   * @returns The options, operands, subcommand and errors that were found.
   * @throws A `TypeError` if an array contains a non-string, or starts with an option.
   * @example
   * ```ts
   * import { defineOptions } from 'getopt-long/options';
   *
   * const cli = defineOptions({ name: 'tool', options: { width: { value: 'n' } } });
   * const { options } = cli.parse(['defaults', '--width=80'], ['tool', '--width=60']);
   * console.log(options.width.value); // Prints: 60
   * ```
   */
  parse(...argvs: [Argv, ...Argv[]]): Result;
  /**
   * Parses the given arguments, and handles `--help`, `--version` and errors. After printing the
   * help or the version it exits with status 0. After printing the first error it exits with 2.
   *
   * @param input - The `args` and `env` to use, and replacements for `stdout`, `stderr` and `exit`.
   * @returns The options, operands and subcommand of a valid command line.
   * @throws A `TypeError` if `input` is invalid. An error on the command line never throws.
   * @example
   * ```ts
   * import { defineOptions } from 'getopt-long/options';
   *
   * const cli = defineOptions({ name: 'tool' });
   * cli.main({ args: ['-z'], stderr() {}, exit: (status) => console.log(status) }); // Prints: 2
   * ```
   */
  main(input: (Input & Effects) | undefined): Checked;
  /**
   * Parses `process.argv`, and handles `--help`, `--version` and errors. After printing the help or
   * the version it exits with status 0. After printing the first error it exits with 2.
   *
   * @param argvs - C-style arrays to parse in order, instead of `process.argv`. Each starts with
   * a program name, which is skipped.
   * @returns The options, operands and subcommand of a valid command line.
   * @throws A `TypeError` if an array contains a non-string, or starts with an option.
   * @example
   * ```ts
   * import { defineOptions } from 'getopt-long/options';
   *
   * const table = { name: 'tool', options: { out: { value: 'file', default: 'a.out' } } } as const;
   * const { options } = defineOptions(table).main();
   * console.log(options.out.value); // Prints: a.out
   * ```
   */
  main(...argvs: Argv[]): Checked;
  /**
   * Prints a usage error of your own in the same format as `main`, and exits with status 2. It uses
   * the subcommand, `stderr` and `exit` of the last `main` call.
   *
   * @param message - The problem, without the program's name or a newline.
   * @returns Nothing, because it exits. Write `throw cli.fail(...)` so that the compiler knows this.
   * @throws A `TypeError` if `message` is not a string.
   * @example
   * ```ts
   * import { defineOptions } from 'getopt-long/options';
   *
   * const cli = defineOptions({ name: 'tool', options: { file: { value: 'path' } } });
   * const file = cli.main({ args: ['--file=a.txt'] }).options.file.value;
   * if (!file) throw cli.fail('no file was given');
   * console.log(file.length); // Prints: 5
   * ```
   */
  fail(message: string): never;
  /**
   * Formats the usage line, which is the first line of the help page.
   *
   * @returns The usage line, unwrapped and without a newline.
   * @example
   * ```ts
   * import { defineOptions } from 'getopt-long/options';
   *
   * const cli = defineOptions({ name: 'tool', operands: [{ name: 'file' }] });
   * console.log(cli.usage()); // Prints: usage: tool [-h] [--help] <file>
   * ```
   */
  usage(): string;
  /**
   * Formats the help page that `--help` prints.
   *
   * @param layout - The `width` to wrap at, and the `command` whose page to format.
   * @returns The help page, ending with a newline.
   * @throws A `TypeError` if the width is less than 4, or if the command does not exist.
   * @example
   * ```ts
   * import { defineOptions } from 'getopt-long/options';
   *
   * const cli = defineOptions({ name: 'tool', commands: { build: {} } });
   * const page = cli.help({ command: 'build', width: 60 });
   * console.log(page.split('\n')[0]); // Prints: usage: tool build [-h] [--help]
   * ```
   */
  help(layout?: {
    /** The width in columns. The default is the terminal's width, or 80 without a terminal. */
    readonly width?: number | undefined;
    /** The name of a subcommand, or an array of names for a nested one. */
    readonly command?: string | readonly string[] | undefined;
  }): string;
  /**
   * Generates a shell script that completes commands, options, choices and file names.
   *
   * @param shell - The shell to generate the script for: `'bash'`, `'zsh'` or `'fish'`.
   * @returns The text of the script, for the user to save or source.
   * @throws A `TypeError` for another shell, or if the table's `name` is not a plain command name.
   * @example
   * ```ts
   * import { defineOptions } from 'getopt-long/options';
   *
   * const script = defineOptions({ name: 'tool' }).completion('zsh');
   * console.log(script.split('\n')[0]); // Prints: #compdef tool
   * ```
   */
  completion(shell: Shell): string;
  /** The table's short options as an optstring, for use in your own `getopt_long` loop. */
  readonly optstring: string;
  /**
   * The table's long options, for use in your own `getopt_long` loop. The `val` of each entry is
   * the option's first short character, or its first `--name` if it has no short form.
   */
  readonly longopts: readonly LongOption[];
}
