import type { OperandSpec } from './spec';

/** Which operand each of `count` words is. Optional ones get what the required ones leave. */
export function assignOperands(specs: readonly OperandSpec[], count: number): OperandSpec[] {
  let spare = count - specs.filter(({ optional }) => !optional).length;
  const assigned: OperandSpec[] = [];
  for (const spec of specs) {
    const extra = Math.max(0, Math.min(spare, spec.repeated ? Infinity : spec.optional ? 1 : 0));
    spare -= extra;
    for (let left = spec.optional ? extra : extra + 1; left > 0; left--) assigned.push(spec);
  }
  return assigned;
}
