// Distributes the arguments on a command line among the operands that a table declares.
import type { OperandSpec } from './spec';

/** The number of arguments that an operand can take beyond what it requires. */
function spareCapacity({ repeated, optional }: OperandSpec): number {
  if (repeated) return Infinity;
  return optional ? 1 : 0;
}

/** Returns the operand for each of `count` arguments. Required operands get theirs first. */
export function assignOperands(specs: readonly OperandSpec[], count: number): OperandSpec[] {
  let spare = count - specs.filter(({ optional }) => !optional).length;
  const assigned: OperandSpec[] = [];
  for (const spec of specs) {
    const extra = Math.max(0, Math.min(spare, spareCapacity(spec)));
    spare -= extra;
    const share = spec.optional ? extra : extra + 1;
    for (let nth = 0; nth < share; nth++) assigned.push(spec);
  }
  return assigned;
}
