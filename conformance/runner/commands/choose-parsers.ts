// Starts the parsers that the options of `run` or `fuzz` name, and chooses a suite for each.
import { writeToStderr } from '../../../lib/host/write';
import type { Level } from '../../protocol';
import type { ScanSuite, Suite } from '../cases/case';
import type { LoadedCase } from '../cases/load';
import { rankDialects } from '../judging/nearest';
import type { Ranking, Run } from '../judging/results';
import { withReproducers } from '../reporting/c-reproducer';
import { AdapterConnection } from '../running/adapter-parser';
import type { AdapterSpec } from '../running/adapter-parser';
import { commandFor } from '../running/built-in-adapters';
import type { Build } from '../running/c/build-adapter';
import { buildSource, describeFixes } from '../running/c/build-source';
import { openGetoptProgram } from '../running/getopt-program';
import type { ParserUnderTest } from '../running/parser-under-test';
import { UsageError } from '../support/errors';
import { printable } from '../support/phrasing';
import type { Invocation } from './command-line';

/** What `--dialect nearest` needs to know. */
export interface NearestContext {
  /** Returns all the cases, so that a filter does not change the choice. */
  readonly corpus: () => readonly LoadedCase[];
  /** If the parser has any of these dialects, the closest of them is used. */
  readonly pinned: readonly Suite[];
}

export interface OpenParser {
  parser: ParserUnderTest;
  ranking?: Ranking;
  /** For a C file: its build, and the same parser prepared for the POSIX suite. */
  source?: { build: Build; posixParser: ParserUnderTest };
}

export interface ParserChoice {
  suite: Suite | 'nearest';
  open(context: NearestContext): Promise<OpenParser>;
}

function buildFromOptions({ options }: Invocation<'run' | 'fuzz'>): Build {
  const flags = [
    ...options.include.value.map((directory) => `-I${directory}`),
    ...options.define.value.map((macro) => `-D${macro}`),
  ];
  const build = buildSource({ paths: options.source.value, prefix: options.prefix.value, flags });
  const notes = [build.fixes.length > 0 && `built with ${describeFixes(build.fixes)}`, build.note];
  for (const note of notes) if (note) writeToStderr(`note: ${printable(note)}\n`);
  return build;
}

async function chooseNearest(
  connection: AdapterConnection,
  { corpus, pinned }: NearestContext,
  maxLevel: Level | undefined,
): Promise<OpenParser> {
  const parsers = connection.handshake.dialects.map((dialect) => connection.parserFor(dialect));
  if (parsers.length === 0) return { parser: connection.parserFor('gnu') };
  const ranking = await rankDialects(parsers, corpus(), maxLevel);
  const dialects = ranking.scores.map(({ dialect }) => dialect as ScanSuite);
  const dialect = dialects.find((each) => pinned.includes(each)) ?? dialects[0];
  return { parser: connection.parserFor(dialect), ranking };
}

export function chooseParsers(invocation: Invocation<'run' | 'fuzz'>): ParserChoice[] {
  const { dialect, timeout, level, getopt, source, adapter, exec } = invocation.options;
  const suite = dialect.value ?? (source.given ? 'nearest' : 'gnu');
  if (getopt.given && suite !== 'gnu' && suite !== 'nearest') {
    throw new UsageError('--getopt cannot be used with a dialect other than gnu');
  }

  function adapterChoice(spec: AdapterSpec, build?: Build): ParserChoice {
    async function open(context: NearestContext): Promise<OpenParser> {
      const connection = await AdapterConnection.open(spec, timeout.value);
      const opened =
        suite === 'nearest'
          ? await chooseNearest(connection, context, level.value)
          : { parser: connection.parserFor(suite) };
      if (!build) return opened;
      return { ...opened, source: { build, posixParser: connection.parserFor('posix') } };
    }
    return { suite, open };
  }

  function programChoice(program: string): ParserChoice {
    const open = async (): Promise<OpenParser> => ({
      parser: await openGetoptProgram(program, timeout.value),
    });
    return { suite: 'command', open };
  }

  const commands = [...adapter.value.map(commandFor), ...exec.value];
  if (invocation.operands.length > 0) commands.push(invocation.operands);
  if (commands.length === 0 && !source.given && !getopt.given) commands.push(commandFor('self'));
  const builds = source.given ? [buildFromOptions(invocation)] : [];
  return [
    ...builds.map((build) => adapterChoice(build.adapter, build)),
    ...commands.map((command) => adapterChoice({ command })),
    ...getopt.value.map(programChoice),
  ];
}

/** Stops the parser, and adds its ranking and its reproducers to the run. */
export async function finishRun(run: Run, { parser, ranking, source }: OpenParser): Promise<Run> {
  await parser.finish();
  return { ...(source ? withReproducers(run, source.build) : run), ...ranking };
}
