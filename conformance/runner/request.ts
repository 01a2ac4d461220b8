// Turns a case's input into what an adapter is sent, and into the features that it needs.
import type { DialectName } from '../../lib';
import type { Rules } from '../../lib/dialect';
import { gnu } from '../../lib/dialects/gnu';
import { clip, illumos } from '../../lib/dialects/illumos';
import { LONG_OPTION_FOLLOWS, NOT_FOUND, codeOf } from '../../lib/tables';
import type { DeclaredOption, Feature, Level, Request, ScanInput } from '../protocol';

const ARGUMENTS = ['none', 'required', 'optional'] as const;

function rulesFor(input: ScanInput, dialect: DialectName): Rules {
  return input.function === 'getopt_long_clip' ? clip : { gnu, illumos }[dialect][input.function];
}

function declaredOptions(input: ScanInput, rules: Rules, letters: string): DeclaredOption[] {
  const shorts = [...new Set(letters)]
    .map((letter) => ({ option: `-${letter}`, takes: rules.findShort(letters, codeOf(letter)) }))
    .filter(({ takes }) => takes !== NOT_FOUND && takes !== LONG_OPTION_FOLLOWS);
  const longs = (input.longopts ?? []).map((row) => ({
    option: `--${row.name}`,
    takes: row.has_arg,
  }));
  return [...shorts, ...longs].map(({ option, takes }) => ({ option, argument: ARGUMENTS[takes] }));
}

export function toRequest(
  input: ScanInput,
  dialect: DialectName,
  level: Level,
  seq: number,
): Request {
  const { longopts = [], posixlyCorrect = false, opterr = 1, moves = [] } = input;
  const rules = rulesFor(input, dialect);
  const { prefix, letters } = rules.readOptstring(input.optstring);
  const order = rules.order(prefix, { posixlyCorrect });
  return {
    seq,
    dialect,
    level,
    ...input,
    longopts,
    posixlyCorrect,
    opterr,
    moves,
    options: declaredOptions(input, rules, letters),
    order: order !== 'undecided' ? order : posixlyCorrect ? 'stop' : 'permute',
  };
}

export function featuresUsedBy({ options, order, optstring, moves }: Request): Feature[] {
  const uses: [Feature, boolean][] = [
    ['optional-argument', options.some(({ argument }) => argument === 'optional')],
    ['stop-order', order === 'stop'],
    ['return-order', order === 'return'],
    ['w-option', optstring.includes('W;')],
    ['moves', moves.length > 0],
  ];
  return uses.filter(([, isUsed]) => isUsed).map(([feature]) => feature);
}
