import type { DialectName } from '../../../lib';
import { addLongOptions } from '../../../lib/command/script-tables';
import { DIALECT_NAMES } from '../../../lib/scanner/settings';
import { isSet } from '../../../lib/host/environment';
import type { LongoptsEntry, ScanInput, TracedResult } from '../../protocol';
import type { Invocation } from './command-line';
import { scannerResult, referenceResult } from '../cases/reference';
import { UsageError } from '../support/errors';
import { groupBy } from '../support/group-by';
import { print } from '../support/print';
import { describeInput, printable, shellWord } from '../reporting/describe-case';
import { toRequest } from '../cases/request';

interface Reading extends TracedResult {
  dialect: DialectName;
  isDefinedInC: boolean;
}

function inputOf({ options, operands }: Invocation<'explain'>): ScanInput {
  const longopts: LongoptsEntry[] = [];
  for (const list of options.longoptions.value) {
    if (!addLongOptions(longopts as never, list))
      throw new UsageError(`'${list}' has an empty name`);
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

function read(input: ScanInput, dialect: DialectName): Reading {
  const request = toRequest(input, dialect, 'messages', 0);
  return { dialect, ...scannerResult(request), isDefinedInC: referenceResult(request) !== null };
}

const namesOf = (group: Reading[]): string => group.map(({ dialect }) => dialect).join(', ');

function messagesOf({ trace }: Reading): string[] {
  return trace.calls.flatMap(({ stderr }) => stderr?.slice(0, -1) ?? []);
}

function describeGroup(group: Reading[]): string[] {
  const { options, operands, errors } = group[0].outcome;
  const found = options.map(({ option, value }) =>
    value === null ? option : `${option} with ${shellWord(value)}`,
  );
  const messages = groupBy(group, messagesOf).flatMap((alike) =>
    messagesOf(alike[0]).map((message) => `    ${message}  (${namesOf(alike)})`),
  );
  const unsafe = group.filter(({ isDefinedInC }) => !isDefinedInC);
  return [
    '',
    namesOf(group),
    `  options:  ${found.join(', ') || '(none)'}`,
    `  operands: ${operands.map(shellWord).join(' ') || '(none)'}`,
    ...(errors.length > 0 ? [`  errors:   ${errors.join(', ')}`, ...messages] : []),
    ...(unsafe.length > 0
      ? [`  The C library of ${namesOf(unsafe)} has a bug here, which this reading leaves out.`]
      : []),
  ];
}

export function explain(invocation: Invocation<'explain'>): number {
  const input = inputOf(invocation);
  const readings = DIALECT_NAMES.map((dialect) => read(input, dialect));
  const groups = groupBy(readings, ({ outcome }) => outcome);
  const lines = [...describeInput(input), ...groups.flatMap(describeGroup)];
  print(lines.map((line) => `${printable(line)}\n`).join(''));
  return 0;
}
