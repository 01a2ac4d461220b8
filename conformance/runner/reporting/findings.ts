// Groups failures into findings by cause, and findings into one section for each class.
// The text, Markdown and HTML reports all present these sections.
import type { CaseInput, Suite } from '../cases/case';
import { LIBRARY_NAMES } from '../judging/causes/vocabulary';
import { FAILURE_CLASSES, findingKey, isFailure } from '../judging/results';
import type { CaseResult, Failure, FailureClass } from '../judging/results';
import { groupBy } from '../support/group-by';
import { countOf, joinWithAnd } from '../support/phrasing';
import { reasonLines } from './describe-case';
import { describeDifference } from './describe-difference';
import { commandLine, describeInput } from './describe-input';

type FailedResult = CaseResult & Failure;

export interface Finding {
  /** The cause, followed by the number of cases and the id of the example. */
  summary: string;
  /** The lines of an example. Only crashes and bugs have one. */
  example: string[];
  /** The most ordinary case is first. */
  failures: FailedResult[];
}

export interface Section {
  class: FailureClass;
  title: string;
  findings: Finding[];
  advice?: string;
}

/** Counts the ways in which an input differs from everyday use. */
function unusualness(input: CaseInput): number {
  if ('args' in input) return 0;
  const { optstring, argv } = input;
  const unusualTraits = [
    input.moves?.length,
    input.changes?.length,
    input.habits?.length,
    input.second,
    input.posixlyCorrect,
    (input.opterr ?? 1) !== 1,
    input.function === 'getopt_long_only',
    input.longopts === null,
    !argv.some((word) => /^--?[a-z]/i.test(word)),
    argv[0] !== 'prog',
    !/^([a-z]:{0,2})+$/i.test(optstring) && (optstring !== '' || input.function === 'getopt'),
    !/^[+-]?:?(\w:{0,2})*$/.test(optstring),
    ...argv.slice(1).map((word) => !/^(--|(--?)?[a-z][a-z.]{0,20}(=\w{1,20})?)$/i.test(word)),
  ];
  return unusualTraits.filter(Boolean).length;
}

/** The best example has a specified value, an everyday input and a short command line. */
function byClarity(one: FailedResult, other: FailedResult): number {
  return (
    Number(other.specified ?? false) - Number(one.specified ?? false) ||
    unusualness(one.input) - unusualness(other.input) ||
    commandLine(one.input).length - commandLine(other.input).length
  );
}

/** A cause is more serious if everyday inputs show it, and if it changes options or operands. */
function bySeriousness(one: FailedResult[], other: FailedResult[]): number {
  const isOnlyInMessages = ([{ kind }]: FailedResult[]): number => Number(kind === 'wording');
  const changesWords = ([{ kind }]: FailedResult[]): number => Number(kind === 'words');
  return (
    Number(other[0].specified ?? false) - Number(one[0].specified ?? false) ||
    isOnlyInMessages(one) - isOnlyInMessages(other) ||
    unusualness(one[0].input) - unusualness(other[0].input) ||
    changesWords(other) - changesWords(one) ||
    other.length - one.length
  );
}

function portabilityRemark({ input, matches = [] }: FailedResult): string {
  const names = joinWithAnd(matches.map((dialect) => LIBRARY_NAMES[dialect]));
  const agreement =
    names && `${names} ${matches.length > 1 ? 'behave' : 'behaves'} like this parser. `;
  return `${agreement}Example: ${describeInput(input).join(' ').slice('$ '.length)}`;
}

function stateRemark({ variable, specified, lowestLevel }: FailedResult, suite: Suite): string {
  // musl has no manual of its own.
  const manual = `The ${suite === 'musl' ? 'getopt(3)' : LIBRARY_NAMES[suite]} manual`;
  if (lowestLevel !== 'trace') return `${manual} specifies this value.`;
  if (specified)
    return `${manual} specifies this value, but POSIX does not; --level specified ignores it.`;
  const claim = variable === 'optind' ? 'gives no exact value here' : 'does not specify this value';
  return `${manual} ${claim}; --level specified ignores it.`;
}

function remarkOn(failure: FailedResult, suite: Suite, all: readonly FailedResult[]): string {
  if (failure.class === 'portability') return portabilityRemark(failure);
  if (failure.class === 'state' && suite !== 'posix') return stateRemark(failure, suite);
  const isAlsoPortability = all.some(
    (each) => each.class === 'portability' && each.cause === failure.cause,
  );
  return isAlsoPortability
    ? 'Some libraries do that for other inputs, but none gives this result.'
    : '';
}

function exampleLines(failure: FailedResult, suite: Suite): string[] {
  const input = describeInput(failure.input).join('    ');
  if (failure.status === 'errored') return [input, ...reasonLines(failure.reason).slice(0, 3)];
  if (failure.class !== 'bug') return [];
  // A missing or an extra option makes sense only together with the errors.
  const shown = failure.differences.filter(({ field }, index) => index === 0 || field === 'errors');
  return [input, shown.map((difference) => describeDifference(difference, suite)).join(' ')];
}

function toFinding(failures: FailedResult[], suite: Suite, all: readonly FailedResult[]): Finding {
  const [example] = failures;
  const cases =
    failures.length === 1 ? example.id : `${countOf(failures.length, 'case')}, e.g. ${example.id}`;
  const summary = [example.cause, remarkOn(example, suite, all), `[${cases}]`]
    .filter(Boolean)
    .join(' ');
  return { summary, example: exampleLines(example, suite), failures };
}

function titleOf(failureClass: FailureClass, suite: Suite): string {
  const library = LIBRARY_NAMES[suite];
  const bugTitles: Partial<Record<Suite, string>> = {
    posix: 'Bugs: POSIX requires another result',
    command: 'Bugs: util-linux gives another result',
  };
  return {
    crash: 'Crashes and hangs',
    bug: bugTitles[suite] ?? 'Bugs: no C library does this',
    portability: `Portability: differs from ${library}, but not from every C library`,
    state: 'State: only variables differ',
    wording: 'Wording: only the text of messages differs',
  }[failureClass];
}

const SANITIZER_ADVICE =
  'A memory error may not crash every time. To locate it, run again with CFLAGS=-fsanitize=address.';

/** Returns the sections that have a finding, with the most serious class first. */
export function sectionsOf(results: readonly CaseResult[], suite: Suite): Section[] {
  const failures = results.filter(isFailure).sort(byClarity);
  return FAILURE_CLASSES.flatMap((failureClass) => {
    const inClass = failures.filter((failure) => failure.class === failureClass);
    if (inClass.length === 0) return [];
    const groups = groupBy(inClass, findingKey).sort(bySeriousness);
    const needsSanitizer = inClass.some(
      (each) => each.kind === 'crash' && each.program && !each.reason.includes('Sanitizer'),
    );
    return {
      class: failureClass,
      title: titleOf(failureClass, suite),
      findings: groups.map((group) => toFinding(group, suite, failures)),
      ...(needsSanitizer && { advice: SANITIZER_ADVICE }),
    };
  });
}
