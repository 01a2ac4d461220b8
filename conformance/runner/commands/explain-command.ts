// `getopt-conformance explain`: shows how each dialect parses one command line.
import type { DialectName } from '../../../lib';
import { addLongOptions } from '../../../lib/command/script-tables';
import { isSet } from '../../../lib/host/environment';
import { DIALECT_NAMES } from '../../../lib/dialects/names';
import type { LongoptsEntry, ScanInput, TracedResult } from '../../protocol';
import { referenceResult, scannerResult } from '../cases/reference';
import { toRequest } from '../cases/request';
import { describeInput } from '../reporting/describe-input';
import { UsageError } from '../support/errors';
import { groupBy } from '../support/group-by';
import { print } from '../support/print';
import { printable, shellWord } from '../support/phrasing';
import type { Invocation } from './command-line';

interface DialectResult extends TracedResult {
  dialect: DialectName;
  isDefinedInC: boolean;
}

function inputOf({ options, operands }: Invocation<'explain'>): ScanInput {
  const longopts: LongoptsEntry[] = [];
  for (const list of options.longoptions.value) {
    if (!addLongOptions(longopts as never, list))
      throw new UsageError(`'${list}' contains an empty option name`);
  }
  const usual = options.longoptions.given ? 'getopt_long' : 'getopt';
  return {
    function: options.alternative.given ? 'getopt_long_only' : usual,
    optstring: options.options.value,
    longopts,
    argv: ['prog', ...operands],
    posixlyCorrect: isSet('POSIXLY_CORRECT'),
  };
}

function resultIn(input: ScanInput, dialect: DialectName): DialectResult {
  const request = toRequest(input, dialect, 'messages', 0);
  return { dialect, ...scannerResult(request), isDefinedInC: referenceResult(request) !== null };
}

const namesOf = (group: DialectResult[]): string => group.map(({ dialect }) => dialect).join(', ');

function messagesOf({ trace }: DialectResult): string[] {
  return trace.calls.flatMap(({ stderr }) => stderr?.slice(0, -1) ?? []);
}

function describeGroup(group: DialectResult[]): string[] {
  const { options, operands, errors } = group[0].outcome;
  const found = options.map(({ option, value }) =>
    value === null ? option : `${option} with ${shellWord(value)}`,
  );
  const messages = groupBy(group, messagesOf).flatMap((same) =>
    messagesOf(same[0]).map((message) => `    ${message}  (${namesOf(same)})`),
  );
  const buggy = group.filter(({ isDefinedInC }) => !isDefinedInC);
  return [
    '',
    namesOf(group),
    `  options:  ${found.join(', ') || '(none)'}`,
    `  operands: ${operands.map(shellWord).join(' ') || '(none)'}`,
    ...(errors.length > 0 ? [`  errors:   ${errors.join(', ')}`, ...messages] : []),
    ...(buggy.length > 0
      ? [
          `  The C library of ${namesOf(buggy)} has a bug here, which the result above does not reproduce.`,
        ]
      : []),
  ];
}

export function explainCommand(invocation: Invocation<'explain'>): number {
  const input = inputOf(invocation);
  const results = DIALECT_NAMES.map((dialect) => resultIn(input, dialect));
  const groups = groupBy(results, ({ outcome }) => outcome);
  const lines = [...describeInput(input), ...groups.flatMap(describeGroup)];
  print(lines.map((line) => `${printable(line)}\n`).join(''));
  return 0;
}
