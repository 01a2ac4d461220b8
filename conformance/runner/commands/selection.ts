import type { Invocation } from '../cli';
import { loadCases, selectCases } from '../corpus/load';
import type { Entry } from '../corpus/load';

/** All the cases that the options name, and those that their filters leave. */
export function readSelection({ cases, id, topic, rule }: Invocation<'run' | 'list'>['options']): {
  corpus: Entry[];
  selected: readonly Entry[];
} {
  const corpus = loadCases(cases.given ? cases.value : undefined);
  const [ids, topics, rules] = [id, topic, rule].map(({ value }) => value.flat());
  return { corpus, selected: selectCases(corpus, { ids, topics, rules }) };
}
