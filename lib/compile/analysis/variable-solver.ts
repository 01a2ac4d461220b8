// Computes the possible values of variables that may depend on each other, even in cycles.
import { UNKNOWN, isTracked } from './placeholders';

/** Computes values for a variable. It may read other variables from the solver. */
export type Formula = () => readonly string[];

interface Variable {
  readonly values: Set<string>;
  /** The assignments that must be computed again when this variable gains a value. */
  readonly readers: Set<Assignment>;
}

interface Assignment {
  readonly target: Variable;
  readonly formula: Formula;
  readonly isFirst: boolean;
}

const MAX_PLAIN_VALUES = 6;
const MAX_TRACKED_VALUES = 12;

/**
 * Adds a value to a set of bounded size. A value that does not fit is replaced by UNKNOWN. Values
 * that a check looks for get more room, and a placeholder or the name getopt always fits.
 */
export function addValue(values: Set<string>, value: string): void {
  const isEssential = value.length === 1 ? isTracked(value) : value === 'getopt';
  const fits =
    isEssential ||
    values.size < MAX_PLAIN_VALUES ||
    values.has(value) ||
    (values.size < MAX_TRACKED_VALUES && isTracked(value));
  values.add(fits ? value : UNKNOWN);
}

/**
 * The order of commands is ignored: a variable has every value that is assigned to it anywhere.
 * Sets only grow and are bounded, so each assignment is computed a bounded number of times.
 */
export class VariableSolver {
  private readonly variables = new Map<string, Variable>();
  private readonly pending = new Set<Assignment>();
  private current: Assignment | undefined;

  /** Returns the values found so far. `formulas` is called when a variable is first read. */
  read(key: string, formulas: () => readonly Formula[]): readonly string[] {
    const variable = this.variables.get(key) ?? this.create(key, formulas());
    if (this.current === undefined) return [...variable.values];
    variable.readers.add(this.current);
    // In `NAME=${NAME:-default}`, the first value comes from the environment.
    const isInherited = this.current.target === variable && this.current.isFirst;
    return isInherited ? [UNKNOWN] : [...variable.values];
  }

  /** Returns the result of a formula once all the variables that it reads are complete. */
  solve(formula: Formula): readonly string[] {
    for (;;) {
      const values = formula();
      if (this.pending.size === 0) return values;
      for (const assignment of this.pending) this.compute(assignment);
    }
  }

  private create(key: string, formulas: readonly Formula[]): Variable {
    const target: Variable = {
      values: new Set(formulas.length === 0 ? [UNKNOWN] : []),
      readers: new Set(),
    };
    this.variables.set(key, target);
    formulas.forEach((formula, index) =>
      this.pending.add({ target, formula, isFirst: index === 0 }),
    );
    return target;
  }

  private compute(assignment: Assignment): void {
    const { target, formula } = assignment;
    const oldSize = target.values.size;
    this.pending.delete(assignment);
    this.current = assignment;
    for (const value of formula()) addValue(target.values, value);
    this.current = undefined;
    if (target.values.size === oldSize) return;
    for (const reader of target.readers) this.pending.add(reader);
  }
}
