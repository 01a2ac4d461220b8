// Writes several dialects' results as one expectation, split only where they differ.
import type { TracedCall, ScanResult } from '../conformance/protocol';
import type { ScanCase } from '../conformance/runner/cases/case';
import { groupBy } from '../conformance/runner/support/group-by';

type ByDialect<Each> = [dialect: string, value: Each][];

function pick<Each, Part>(values: ByDialect<Each>, part: (each: Each) => Part): ByDialect<Part> {
  return values.map(([dialect, value]) => [dialect, part(value)]);
}

/** One value for each group of dialects that are alike, or a bare one if they all are. */
function once<Each>(
  values: ByDialect<Each>,
  likeness: (each: Each) => unknown = (each) => each,
  merge: (group: ByDialect<Each>) => unknown = ([[, first]]) => first,
): unknown {
  const merged = groupBy(values, ([, value]) => likeness(value)).map((group) => [
    group.map(([dialect]) => dialect).join(' '),
    merge(group),
  ]);
  return merged.length === 1 ? merged[0][1] : Object.fromEntries(merged);
}

/** All but `optopt` and a message's text, in which dialects differ too often to repeat the rest. */
function shapeOf({ ret, optind, optarg, longindex, flag, errno, stderr }: TracedCall): unknown {
  return [ret, optind, optarg, longindex, flag, errno, stderr === undefined];
}

function mergeCalls(group: ByDialect<TracedCall[]>): unknown[] {
  return group[0][1].map((call, index) => ({
    ...call,
    optopt: once(pick(group, (calls) => calls[index].optopt)),
    ...(call.stderr && { stderr: once(pick(group, (calls) => calls[index].stderr)) }),
  }));
}

export function storedOutcome(results: ByDialect<ScanResult>): ScanCase['expected']['outcome'] {
  return once(pick(results, ({ outcome }) => outcome)) as ScanCase['expected']['outcome'];
}

export function storedForm(results: ByDialect<ScanResult>): ScanCase['expected'] {
  const traces = pick(results, ({ trace }) => trace!);
  return {
    outcome: storedOutcome(results),
    calls: once(
      pick(traces, ({ calls }) => calls),
      (calls) => calls.map(shapeOf),
      mergeCalls,
    ),
    argv: once(pick(traces, ({ argv }) => argv)),
  } as ScanCase['expected'];
}
