import type { OptionResult } from '../../../lib/options';
import { loadCases, selectCases } from '../corpus/load';
import type { Entry } from '../corpus/load';

type Options = Record<'id' | 'topic' | 'rule', OptionResult<string[]>> & {
  cases: OptionResult<string>;
};

export function valuesOf<Value>({ all }: OptionResult<Value>): Value[] {
  return all.map(({ value }) => value);
}

/** All the cases that the options name, and those that their filters leave. */
export function readSelection({ cases, id, topic, rule }: Options): {
  corpus: Entry[];
  selected: readonly Entry[];
} {
  const corpus = loadCases(cases.given ? valuesOf(cases) : undefined);
  const [ids, topics, rules] = [id, topic, rule].map((option) => valuesOf(option).flat());
  return { corpus, selected: selectCases(corpus, { ids, topics, rules }) };
}
