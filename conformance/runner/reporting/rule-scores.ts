import { RULES } from '../cases/rule-catalog';
import { summarize } from '../judging/results';
import type { CaseResult, Run } from '../judging/results';

export interface Cell {
  results: CaseResult[];
  /** `3/4`: passed, of those that were run. */
  score: string;
  passed: 'all' | 'some' | 'none' | null;
}

export interface RuleRow {
  id: string;
  text: string;
  /** One for each run. */
  cells: Cell[];
}

function cellOf(results: CaseResult[], isSupported: boolean): Cell {
  const { passed, failed, errored } = summarize(results);
  const ran = passed + failed + errored;
  if (!isSupported) return { results, score: 'not supported', passed: null };
  if (ran === 0) return { results, score: '–', passed: null };
  const share = passed === ran ? 'all' : passed === 0 ? 'none' : 'some';
  return { results, score: `${passed}/${ran}`, passed: share };
}

export function byRule(runs: readonly Run[]): RuleRow[] {
  const row = (id: string, text: string, includes: (rules: string[]) => boolean): RuleRow => ({
    id,
    text,
    cells: runs.map(({ results, unsupported }) =>
      cellOf(
        results.filter(({ rules }) => includes(rules)),
        !unsupported.includes(id),
      ),
    ),
  });
  return [
    ...[...RULES.values()].map(({ id, text }) => row(id, text, (rules) => rules.includes(id))),
    row('Other', 'The cases that name no rule.', (rules) => rules.length === 0),
  ].filter(({ cells }) => cells.some(({ results }) => results.length > 0));
}
