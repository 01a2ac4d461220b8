// Scores each run against each rule, for the Markdown and HTML reports.
import { RULES } from '../cases/rule-catalog';
import type { Rule } from '../cases/rule-catalog';
import { isFailure } from '../judging/results';
import type { CaseResult, Difference, Run } from '../judging/results';

export const SCORE_EXPLANATION =
  'Each score is the number of cases that follow the rule, out of those that were run. A ' +
  'difference in wording, or in a variable, counts only against rules on that subject. ' +
  'Any other failure counts against every rule that its case checks, even if only one is broken.';

export interface RuleScore {
  /** For example `3/4`, or `not supported`. */
  label: string;
  /** The score as a sentence. This is empty if the run has no case for the rule. */
  description: string;
  share: 'all' | 'some' | 'none' | 'not-run';
  violations: CaseResult[];
}

export interface RuleRow {
  id: string;
  text: string;
  /** There is one score for each run. */
  scores: RuleScore[];
}

type RuleSummary = Pick<Rule, 'id' | 'text' | 'needs' | 'wording'>;

const NO_RULE: RuleSummary = { id: 'Other', text: 'The cases that name no rule.' };

function violatesWording(
  { field, expected, actual }: Difference,
  { wording }: RuleSummary,
): boolean {
  if (!field.endsWith('stderr') || wording === undefined) return false;
  const programNameIn = (message: unknown): string => String(message).split(':')[0];
  return wording === 'all' || programNameIn(expected) !== programNameIn(actual);
}

function violates(result: CaseResult, rule: RuleSummary): boolean {
  if (!isFailure(result)) return false;
  if (result.status === 'errored' || result.class === 'bug' || result.class === 'portability')
    return true;
  if (result.differences.some((difference) => violatesWording(difference, rule))) return true;
  // A variable counts only against a rule that mentions it.
  const variables = result.differences.map(({ field }) => field.replace(/^call \d+ /, ''));
  const isMentioned = [result.variable, ...variables].some(
    (name) => name && rule.text.includes(name),
  );
  return (
    result.class === 'state' && isMentioned && (result.specified === true || rule.needs === 'trace')
  );
}

function scoreOf(rule: RuleSummary, { results, unsupported }: Run): RuleScore {
  const relevant = results.filter(({ rules }) =>
    rule === NO_RULE ? rules.length === 0 : rules.includes(rule.id),
  );
  const notRun = (label: string, description: string): RuleScore => ({
    label,
    description,
    share: 'not-run',
    violations: [],
  });
  if (relevant.length === 0) return notRun('–', '');
  if (unsupported.includes(rule.id)) {
    return notRun('not supported', `not supported, because the rule needs ${rule.needs}`);
  }
  const ran = relevant.filter(({ status }) => status !== 'skipped');
  if (ran.length === 0) return notRun('–', 'every case was skipped');

  const violations = ran.filter((result) =>
    rule === NO_RULE ? isFailure(result) : violates(result, rule),
  );
  const followed = ran.length - violations.length;
  const partialShare = followed === 0 ? 'none' : 'some';
  return {
    label: `${followed}/${ran.length}`,
    description: `follows the rule in ${followed} of ${ran.length} cases`,
    share: violations.length === 0 ? 'all' : partialShare,
    violations,
  };
}

export function ruleRows(runs: readonly Run[]): RuleRow[] {
  return [...RULES.values(), NO_RULE]
    .map((rule) => ({
      id: rule.id,
      text: rule.text,
      scores: runs.map((run) => scoreOf(rule, run)),
    }))
    .filter(({ scores }) => scores.some(({ description }) => description !== ''));
}
