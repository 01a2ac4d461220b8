import type { Invocation } from './command-line';
import { loadCases, selectCases } from '../cases/load';
import type { LoadedCase } from '../cases/load';

/** All the cases that the options name, and those that their filters leave. */
export function readSelection({ cases, id, topic, rule }: Invocation<'run' | 'list'>['options']): {
  corpus: LoadedCase[];
  selected: readonly LoadedCase[];
} {
  const corpus = loadCases(cases.given ? cases.value : undefined);
  const [ids, topics, rules] = [id, topic, rule].map(({ value }) => value.flat());
  return { corpus, selected: selectCases(corpus, { ids, topics, rules }) };
}
