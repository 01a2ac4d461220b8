// Finds the C library that a parser is closest to.
import { isDeepStrictEqual } from 'node:util';
import type { DialectName } from '../../../lib';
import type { Level, ScanResult } from '../../protocol';
import { expectedIn, isCommandCase } from '../cases/case';
import type { Case, ScanCase } from '../cases/case';
import { generatedCase } from '../cases/generated-case';
import { inRunningOrder } from '../cases/select';
import { levelOf } from '../running/parser-under-test';
import type { ParserUnderTest } from '../running/parser-under-test';
import { groupBy } from '../support/group-by';
import { joinWithAnd } from '../support/phrasing';
import { LIBRARY_NAMES } from './causes/vocabulary';
import { comparisonOf } from './check-case';
import { compare, kindOf } from './compare';
import { ILLUMOS_ALIASES, PERMUTATION, PROBES } from './library-probes';
import type { Probe } from './library-probes';
import { summarize } from './results';
import type { DifferenceKind, Ranking, Score, Status } from './results';

const MAX_REASONS = 3;

interface QuickVerdict {
  status: Status;
  kind?: DifferenceKind;
  isLong: boolean;
}

interface Candidate {
  parser: ParserUnderTest;
  score: Score;
  /** Candidates are ordered by the first of these numbers in which they differ. */
  criteria: number[];
}

function dialectOf({ suite }: ParserUnderTest): DialectName {
  return suite as DialectName;
}

/** For each input that all the dialects define, returns its case in each dialect. */
function commonCases(corpus: readonly Case[], dialects: readonly DialectName[]): ScanCase[][] {
  const scans = inRunningOrder(corpus)
    .filter((each): each is ScanCase => !isCommandCase(each))
    .filter(({ needs, dialects }) => !needs && !dialects.includes('posix'))
    .filter(({ input }) => input.function !== 'getopt_long_clip');
  return groupBy(scans, ({ input }) => input)
    .map((sameInput) =>
      dialects.map(
        (dialect) =>
          sameInput.find((each) => each.dialects.includes(dialect)) ??
          generatedCase(sameInput[0].input, dialect),
      ),
    )
    .filter((cases): cases is ScanCase[] => !cases.includes(null));
}

/** Compares without diagnosing, since the ranking needs only the kind of each difference. */
async function quickCheck(
  parser: ParserUnderTest,
  testCase: ScanCase,
  level: Level,
): Promise<QuickVerdict> {
  const isLong = testCase.input.function !== 'getopt';
  const [observation] = await parser.run(testCase, level);
  if (observation.status !== 'answered') return { status: observation.status as Status, isLong };
  const kind = kindOf(compare(comparisonOf(testCase, parser.suite, level, observation)));
  return { status: kind ? 'failed' : 'passed', kind, isLong };
}

/** Returns those of `dialects` that behave as the parser does on the probe. */
async function dialectsSharing(
  { input, observe }: Probe,
  parser: ParserUnderTest,
  dialects: readonly DialectName[],
): Promise<DialectName[]> {
  const valueIn = (result: ScanResult): unknown =>
    observe ? observe(result) : [result.outcome.options, result.outcome.operands];
  const caseFor = (dialect: DialectName): ScanCase => generatedCase(input, dialect) as ScanCase;
  const [observation] = await parser.run(caseFor(dialectOf(parser)), parser.level);
  if (observation.status !== 'answered') return [];
  const observed = valueIn(observation.result);
  return dialects.filter((dialect) =>
    isDeepStrictEqual(valueIn(expectedIn(caseFor(dialect), dialect)), observed),
  );
}

async function assess(
  parser: ParserUnderTest,
  cases: readonly ScanCase[],
  maxLevel: Level | undefined,
): Promise<Candidate> {
  const dialect = dialectOf(parser);
  const verdicts: QuickVerdict[] = [];
  for (const testCase of cases) {
    verdicts.push(await quickCheck(parser, testCase, levelOf(parser, maxLevel)));
  }
  const passes = async (probe: Probe): Promise<boolean> =>
    (await dialectsSharing(probe, parser, [dialect])).length > 0;
  const hasDistinctiveSyntax =
    dialect !== 'illumos' || parser.has('getopt_long_clip') || (await passes(ILLUMOS_ALIASES));

  const summary = summarize(verdicts);
  const sameResult = verdicts.filter(
    ({ status, kind }) => status === 'passed' || kind === 'state' || kind === 'wording',
  );
  const criteria = [
    Number(hasDistinctiveSyntax),
    Number(await passes(PERMUTATION)),
    sameResult.filter(({ isLong }) => isLong).length,
    sameResult.length,
    sameResult.filter(({ kind }) => kind !== 'state').length,
    summary.passed,
  ];
  const share = sameResult.length / (verdicts.length - summary.skipped || 1);
  return { parser, criteria, score: { dialect, score: Math.floor(1000 * share) / 10, summary } };
}

/** Picks behaviours that the parser shares with its closest library, but not with the others. */
async function findReasons(
  closest: ParserUnderTest,
  dialects: readonly DialectName[],
): Promise<string[]> {
  const behaviours: { text: string; unlike: DialectName[] }[] = [];
  for (const probe of PROBES) {
    const sharing = await dialectsSharing(probe, closest, dialects);
    const text = sharing.map((dialect) => probe.behaviours[dialect]).find(Boolean);
    const unlike = dialects.filter((dialect) => !sharing.includes(dialect));
    if (text && sharing.includes(dialectOf(closest)) && unlike.length > 0) {
      behaviours.push({ text, unlike });
    }
  }
  // A behaviour is decisive if it rules out a library that the earlier ones do not.
  const decisive = behaviours.filter(({ unlike }, index) =>
    unlike.some(
      (dialect) => !behaviours.slice(0, index).some((each) => each.unlike.includes(dialect)),
    ),
  );
  const chosen =
    decisive.length > 1 ? decisive : [...new Set([...decisive, ...behaviours])].slice(0, 2);
  return chosen.slice(0, MAX_REASONS).map(({ text, unlike }) => {
    const isUnique = unlike.length > 1 && unlike.length === dialects.length - 1;
    const others = joinWithAnd(unlike.map((dialect) => LIBRARY_NAMES[dialect]));
    return `${text} (${isUnique ? `only ${LIBRARY_NAMES[closest.suite]} does this` : `unlike ${others}`})`;
  });
}

/** `parsers` is one parser in each of its dialects. In a tie, the earlier dialect is closer. */
export async function rankDialects(
  parsers: readonly ParserUnderTest[],
  corpus: readonly Case[],
  maxLevel: Level | undefined,
): Promise<Ranking> {
  const dialects = parsers.map(dialectOf);
  const common = commonCases(corpus, dialects);
  const candidates: Candidate[] = [];
  for (const [index, parser] of parsers.entries()) {
    const cases = common.map((sameInput) => sameInput[index]);
    candidates.push(await assess(parser, cases, maxLevel));
  }
  candidates.sort(
    (one, other) =>
      one.criteria.map((value, index) => other.criteria[index] - value).find(Boolean) ?? 0,
  );
  const scores = candidates.map(({ score }) => score);
  return { scores, reasons: await findReasons(candidates[0].parser, dialects) };
}
