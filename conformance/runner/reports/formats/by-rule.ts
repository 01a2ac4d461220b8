import type { CaseResult, Run } from '../report';
import { RULES } from '../../corpus/rules';

export interface RuleRow {
  id: string;
  text: string;
  /** For each run, the results of the rule's cases. */
  results: CaseResult[][];
}

export function byRule(runs: readonly Run[]): RuleRow[] {
  const row = (id: string, text: string, includes: (rules: string[]) => boolean): RuleRow => ({
    id,
    text,
    results: runs.map(({ results }) => results.filter(({ rules }) => includes(rules))),
  });
  return [
    ...[...RULES.values()].map(({ id, text }) => row(id, text, (rules) => rules.includes(id))),
    row('Other', 'The cases that name no rule.', (rules) => rules.length === 0),
  ].filter(({ results }) => results.some((each) => each.length > 0));
}
