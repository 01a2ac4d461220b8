import { groupBy } from '../support/group-by';
import { causeOf } from '../judging/causes/scan-causes';
import { KINDS } from '../judging/failure-kind';
import { isFailure } from '../judging/results';
import type { CaseResult, Failure } from '../judging/results';
import { commandLine, describeInput } from './describe-case';

export interface CauseGroup {
  cause: string;
  /** The most ordinary is first. */
  failures: (CaseResult & Failure)[];
}

/** How far a case is from what people write every day. Its length only breaks ties. */
function oddnessOf({ input }: CaseResult): number {
  const length = commandLine(input).length / 1000;
  if ('args' in input) return length;
  const { optstring, argv, longopts = [] } = input;
  const oddities = [
    input.moves?.length,
    input.habits?.length,
    input.second,
    input.posixlyCorrect,
    input.opterr === 0,
    input.function === 'getopt_long_only',
    longopts === null,
    argv.length < 2,
    argv[0] !== 'prog',
    !/^([a-z]:?)*$/i.test(optstring),
    !/^[+-]?:?(\w:{0,2})*$/.test(optstring),
    ...argv.slice(1).map((word) => !/^(--|(--?)?[a-z][a-z.]*(=\w+)?)$/i.test(word)),
  ];
  return oddities.filter(Boolean).length + length;
}

/** The most harmful cause is first, and of those the commonest. */
export function byCause(results: readonly CaseResult[]): CauseGroup[] {
  const ordinaryFirst = results
    .filter(isFailure)
    .sort((one, other) => oddnessOf(one) - oddnessOf(other));
  const rank = ({ failures }: CauseGroup): number =>
    KINDS.findIndex((kind) => failures.some((each) => each.kind === kind));
  return groupBy(ordinaryFirst, causeOf)
    .map((failures) => ({ cause: causeOf(failures[0])!, failures }))
    .sort((one, other) => rank(one) - rank(other) || other.failures.length - one.failures.length);
}

/** `It stops at the first operand (21 cases)` */
export function describeCause({ cause, failures }: CauseGroup): string {
  return failures.length === 1 ? cause : `${cause} (${failures.length} cases)`;
}

/** Its most ordinary command line and the tables, on one line. */
export function exampleOf({ failures }: CauseGroup): string {
  return describeInput(failures[0].input).join('    ');
}
