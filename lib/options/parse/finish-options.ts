// Runs after all arguments are read. It provides values for the options that were not given, and
// checks `required`, `conflicts` and `requires`.
import type { Environment } from '../../host/environment';
import type { Command } from '../table/command-tree';
import { nameOf, spellingsOf } from '../table/entry';
import type { Entry } from '../table/entry';
import type { ParseState } from './parse-state';
import { applyDefault, applyVariable } from './fallbacks';

/** An option, with the entries that its `conflicts` and `requires` refer to. */
interface Constraint {
  readonly entry: Entry;
  readonly conflicts: readonly Entry[];
  readonly requires: readonly Entry[];
}

class ConstraintChecker {
  private readonly fromEnvironment = new Set<Entry>();
  private invalidOptions: Set<string | null> | undefined;

  constructor(
    private readonly state: ParseState,
    private readonly env: Environment,
  ) {}

  fillIn(constraints: readonly Constraint[]): void {
    const { state } = this;
    // The command line wins over the variable of an option that conflicts with it.
    const overridden = new Set<Entry>();
    for (const { entry, conflicts } of constraints) {
      for (const other of conflicts) {
        if (this.isOn(other)) overridden.add(entry);
        if (this.isOn(entry)) overridden.add(other);
      }
    }
    for (const { entry } of constraints) {
      if (state.resultOf(entry).given) continue;
      applyDefault(entry, state);
      if (!overridden.has(entry) && applyVariable(entry, state, this.env))
        this.fromEnvironment.add(entry);
    }
  }

  check({ entry, conflicts, requires }: Constraint): void {
    const { state } = this;
    const isMet = state.resultOf(entry).given || this.isOn(entry);
    if (entry.spec.required && !isMet && !this.hadInvalidValue(entry)) {
      state.addProblem(
        'missing-option',
        nameOf(entry),
        `missing option ${this.describeWaysToSet(entry)}`,
      );
    }
    if (!this.isExplicitlySet(entry)) return;
    for (const other of conflicts) {
      // If two options list each other as conflicts, only one of them reports the error.
      const isSecond =
        other.spec.conflicts?.includes(entry.key) &&
        other.depth === entry.depth &&
        other.key < entry.key;
      if (isSecond || !this.isExplicitlySet(other)) continue;
      const problem = `${this.source(entry)} cannot be used with ${this.source(other)}`;
      state.addProblem('conflicting-options', nameOf(entry), problem);
    }
    for (const other of requires) {
      if (this.isOn(other) || this.hadInvalidValue(other)) continue;
      state.addProblem(
        'missing-option',
        nameOf(other),
        `${this.source(entry)} requires ${this.describeWaysToSet(other)}`,
      );
    }
  }

  private hadInvalidValue(entry: Entry): boolean {
    const { errors } = this.state.parsed;
    this.invalidOptions ??= new Set(
      errors.filter(({ kind }) => kind === 'invalid-value').map(({ option }) => option),
    );
    return spellingsOf(entry).some((option) => this.invalidOptions!.has(option));
  }

  /**
   * Whether the command line or the environment sets the option. A flag set to false does not
   * count.
   */
  private isOn(entry: Entry): boolean {
    const { given, value } = this.state.resultOf(entry);
    const isOff = entry.spec.value === undefined && value === false;
    return (given || this.fromEnvironment.has(entry)) && !isOff;
  }

  /** Like `isOn`, but ignores an empty environment variable, which must never cause an error. */
  private isExplicitlySet(entry: Entry): boolean {
    return (
      this.isOn(entry) && !(this.fromEnvironment.has(entry) && this.env[entry.spec.env!] === '')
    );
  }

  /** Describes how the option was set, for an error message. */
  private source(entry: Entry): string {
    const { last } = this.state.resultOf(entry);
    return last ? `'${last.option}'` : `'${nameOf(entry)}' (from ${entry.spec.env})`;
  }

  private describeWaysToSet(entry: Entry): string {
    const name = nameOf(entry);
    let place = '';
    for (let command = this.state.command; command.depth > entry.depth; command = command.outer!) {
      const { byName, byLetter } = command.grammar;
      const visible =
        entry.longs.length > 0 ? byName.get(entry.longs[0]) : byLetter.get(entry.shorts[0]);
      if (visible!.entry.depth > entry.depth)
        place = ` before '${command.key}', which has its own '${name}'`;
    }
    return `'${name}'${entry.spec.env ? ` (or ${entry.spec.env})` : ''}${place}`;
  }
}

export function finishOptions(state: ParseState, env: Environment): void {
  const constraints: Constraint[] = [];
  for (let command: Command | null = state.command; command !== null; command = command.outer) {
    const { constrained, byKey } = command;
    const named = (keys: readonly string[] = []): Entry[] => keys.map((key) => byKey.get(key)!);
    for (const entry of constrained) {
      constraints.push({
        entry,
        conflicts: named(entry.spec.conflicts),
        requires: named(entry.spec.requires),
      });
    }
  }
  if (constraints.length === 0) return;
  const requirements = new ConstraintChecker(state, env);
  requirements.fillIn(constraints);
  for (const constraint of constraints) requirements.check(constraint);
}
