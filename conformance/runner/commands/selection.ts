// Applies the options that choose cases.
import { loadCases } from '../cases/load';
import type { LoadedCase } from '../cases/load';
import { selectCases } from '../cases/select';
import type { Invocation } from './command-line';

export interface Selection {
  /** All the cases in the chosen files, and those that match the filters. */
  corpus: readonly LoadedCase[];
  selected: readonly LoadedCase[];
  /** True if the built-in cases are used without a filter. */
  isWholeCorpus: boolean;
}

export function readSelection(options: Invocation<'run' | 'list'>['options']): Selection {
  const { cases, id, topic, rule } = options;
  const corpus = loadCases(cases.given ? cases.value : undefined);
  const filter = { ids: id.value.flat(), topics: topic.value.flat(), rules: rule.value.flat() };
  const selected = selectCases(corpus, filter);
  return { corpus, selected, isWholeCorpus: !cases.given && selected.length === corpus.length };
}
