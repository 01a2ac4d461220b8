// Writes several dialects' results as one expectation, split only where they differ.
import type { TracedCall, ScanResult } from '../conformance/protocol';
import type { ScanCase } from '../conformance/runner/cases/case';
import { groupBy } from '../conformance/runner/support/group-by';

type ByDialect<Each> = [dialect: string, value: Each][];

function pick<Each, Part>(values: ByDialect<Each>, part: (each: Each) => Part): ByDialect<Part> {
  return values.map(([dialect, value]) => [dialect, part(value)]);
}

/** Returns one value for each group of dialects that agree, or a single value if all agree. */
function mergeDialects<Each>(
  values: ByDialect<Each>,
  keyOf: (each: Each) => unknown = (each) => each,
  merge: (group: ByDialect<Each>) => unknown = ([[, first]]) => first,
): unknown {
  const merged = groupBy(values, ([, value]) => keyOf(value)).map((group) => [
    group.map(([dialect]) => dialect).join(' '),
    merge(group),
  ]);
  return merged.length === 1 ? merged[0][1] : Object.fromEntries(merged);
}

/** Omits `optopt` and the message text. They differ so often that each is split on its own. */
function shapeOf({ ret, optind, optarg, longindex, flag, errno, stderr }: TracedCall): unknown {
  return [ret, optind, optarg, longindex, flag, errno, stderr === undefined];
}

function mergeCalls(group: ByDialect<TracedCall[]>): unknown[] {
  return group[0][1].map((call, index) => ({
    ...call,
    optopt: mergeDialects(pick(group, (calls) => calls[index].optopt)),
    ...(call.stderr && { stderr: mergeDialects(pick(group, (calls) => calls[index].stderr)) }),
  }));
}

export function storedOutcome(results: ByDialect<ScanResult>): ScanCase['expected']['outcome'] {
  return mergeDialects(pick(results, ({ outcome }) => outcome)) as ScanCase['expected']['outcome'];
}

export function storedForm(results: ByDialect<ScanResult>): ScanCase['expected'] {
  const traces = pick(results, ({ trace }) => trace!);
  return {
    outcome: storedOutcome(results),
    calls: mergeDialects(
      pick(traces, ({ calls }) => calls),
      (calls) => calls.map(shapeOf),
      mergeCalls,
    ),
    argv: mergeDialects(pick(traces, ({ argv }) => argv)),
  } as ScanCase['expected'];
}
