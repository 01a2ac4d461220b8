// The parsers that the options of `run` or `fuzz` name.
import type { Invocation } from './command-line';
import type { Suite } from '../cases/case';
import type { LoadedCase } from '../cases/load';
import { UsageError } from '../support/errors';
import { connect } from '../running/adapter-parser';
import type { Adapter } from '../running/adapter-parser';
import { commandFor } from '../running/built-in-adapters';
import { buildSource } from '../running/c/build-adapter';
import { programFor } from '../reporting/c-reproducer';
import { openCommand } from '../running/getopt-program';
import { findNearest } from '../judging/nearest';
import type { ParserUnderTest } from '../running/parser-under-test';

/** How the nearest dialect is chosen. */
export interface Choice {
  /** All the cases, so that a filter does not change the dialect. */
  readonly corpus: () => readonly LoadedCase[];
  /** The dialects to choose from, if the parser has any of them. */
  readonly among: readonly string[];
}

export interface Plan {
  suite: Suite | 'nearest';
  open(choice: Choice): Promise<ParserUnderTest>;
}

function adaptersOf({ options, operands }: Invocation<'run' | 'fuzz'>): Adapter[] {
  const commands = [...options.adapter.value.map(commandFor), ...options.exec.value];
  if (operands.length > 0) commands.push(operands);
  const adapters: Adapter[] = commands.map((command) => ({ command }));
  if (options.source.given) {
    const flags = [
      ...options.include.value.map((folder) => `-I${folder}`),
      ...options.define.value.map((macro) => `-D${macro}`),
    ];
    const build = buildSource(options.source.value, options.prefix.value, flags);
    adapters.unshift({
      command: build.command,
      programFor: (input, differences) => programFor(input, differences, build),
    });
  }
  return adapters.length > 0 || options.getopt.given ? adapters : [{ command: commandFor('self') }];
}

export function plansFor(invocation: Invocation<'run' | 'fuzz'>): Plan[] {
  const { dialect, timeout, level, getopt, source } = invocation.options;
  const suite = dialect.value ?? (source.given ? 'nearest' : 'gnu');
  if (getopt.given && suite !== 'gnu' && suite !== 'nearest') {
    throw new UsageError('getopt(1) has only the gnu dialect');
  }
  const planFor = (adapter: Adapter): Plan => ({
    suite,
    async open({ corpus, among }) {
      const { dialects, subjectFor } = await connect(adapter, timeout.value);
      if (suite !== 'nearest') return subjectFor(suite);
      if (dialects.length === 0) return subjectFor('gnu');
      const listed = dialects.filter((dialect) => among.includes(dialect));
      return findNearest(
        (listed.length > 0 ? listed : dialects).map(subjectFor),
        corpus(),
        level.value,
      );
    },
  });
  return [
    ...adaptersOf(invocation).map(planFor),
    ...getopt.value.map((program): Plan => ({
      suite: 'command',
      open: () => openCommand(program, timeout.value),
    })),
  ];
}
