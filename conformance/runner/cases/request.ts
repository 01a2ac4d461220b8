// Converts a case's input to the request that an adapter receives.
import type { DialectName } from '../../../lib';
import { rulesOf } from '../../../lib/dialects';
import { NOT_FOUND, codeOf } from '../../../lib/scanner/characters';
import { LONG_OPTION_FOLLOWS } from '../../../lib/scanner/optstring';
import type { Rules } from '../../../lib/scanner/rules';
import type { DeclaredOption, Feature, Level, Request, ScanInput } from '../../protocol';

const ARGUMENTS = ['none', 'required', 'optional'] as const;

function declaredOptions(input: ScanInput, rules: Rules, letters: string): DeclaredOption[] {
  const shorts = [...new Set(letters)]
    .map((letter) => ({
      option: `-${letter}`,
      takes: rules.syntax.hasArgOf(letters, codeOf(letter)),
    }))
    .filter(({ takes }) => takes !== NOT_FOUND && takes !== LONG_OPTION_FOLLOWS);
  const longs = (input.longopts ?? []).map((entry) => ({
    option: `--${entry.name}`,
    takes: entry.has_arg,
  }));
  return [...shorts, ...longs].map(({ option, takes }) => ({ option, argument: ARGUMENTS[takes] }));
}

export function toRequest(
  input: ScanInput,
  dialect: DialectName,
  level: Level,
  seq: number,
): Request {
  const { longopts, posixlyCorrect = false, opterr = 1, moves = [] } = input;
  const rules = rulesOf(dialect, input.function);
  const { prefix, letters } = rules.syntax.split(input.optstring);
  return {
    seq,
    dialect,
    level: level === 'specified' ? 'trace' : level,
    ...input,
    longopts: longopts ?? [],
    ...(longopts === null && { nullLongopts: true }),
    posixlyCorrect,
    opterr,
    moves,
    options: declaredOptions(input, rules, letters),
    order: rules.operands.policy(prefix, posixlyCorrect),
  };
}

export function featuresUsedBy(request: Request): Feature[] {
  const { options, order, optstring, moves } = request;
  const uses: [Feature, boolean][] = [
    ['optional-argument', options.some(({ argument }) => argument === 'optional')],
    ['stop-order', order === 'stop'],
    ['return-order', order === 'return'],
    ['w-option', optstring.includes('W;')],
    ['moves', moves.length > 0],
    ['optreset', moves.some((move) => 'reset' in move)],
    ['null-longopts', request.nullLongopts === true],
    ['empty-argv', request.argv.length === 0],
    ['second-scan', request.second !== undefined],
    ['changes', Boolean(request.changes?.length)],
  ];
  return [
    ...uses.filter(([, isUsed]) => isUsed).map(([feature]) => feature),
    ...(request.habits ?? []),
  ];
}
