// After the scan: counts the operands, fills in the options that were not given, and checks both.
import type { Environment } from '../host/environment';
import { adviceOnOperands } from './advice';
import type { Command } from './command';
import { entryFor, nameOf, spellingsOf } from './entries';
import type { Entry } from './entries';
import type { Findings } from './findings';
import { toBoolean, toValue } from './values';

function countOperands(findings: Findings): void {
  const { command, operands } = findings;
  if (command.commands.size > 0) {
    if (operands.length > 0) return; // An unknown command, which has its error.
    const names = [...command.commands.keys()].join(', ');
    return findings.complain('missing-command', null, `missing command: one of ${names}`);
  }
  const specs = command.table.operands ?? [];
  const missing = specs.filter(({ optional }) => !optional)[operands.length];
  if (missing) findings.complain('missing-operand', null, `missing operand <${missing.name}>`);
  if (operands.length > specs.length && !specs.some(({ repeated }) => repeated)) {
    findings.complain(
      'extra-operand',
      null,
      `extra operand '${operands[specs.length]}'`,
      adviceOnOperands(operands),
    );
  }
}

class Settlement {
  /** The options that have their value from a variable. */
  private readonly fromEnvironment: Entry[] = [];

  constructor(
    private readonly findings: Findings,
    private readonly env: Environment,
  ) {}

  fillIn(entry: Entry): void {
    const { spec } = entry;
    if (this.findings.resultOf(entry).given) return;
    if (spec.default !== undefined) {
      // A copy, so that one parse cannot change the next one's list.
      this.findings.fallBack(
        entry,
        spec.list && spec.default ? [...(spec.default as unknown[])] : spec.default,
      );
    }
    const text = spec.env === undefined ? undefined : this.env[spec.env];
    if (typeof text !== 'string') return;
    try {
      this.findings.fallBack(
        entry,
        spec.value === undefined ? toBoolean(text) : toValue(text, spec),
      );
      this.fromEnvironment.push(entry);
    } catch (thrown) {
      this.findings.refuseValue(
        entry,
        nameOf(entry),
        text,
        `value '${text}' in ${spec.env}`,
        thrown,
      );
    }
  }

  check(entry: Entry, command: Command): void {
    const { findings } = this;
    const { required, conflicts = [], requires = [] } = entry.spec;
    if (required && this.lacks(entry)) {
      findings.complain(
        'missing-option',
        nameOf(entry),
        `missing option ${this.waysToGive(entry)}`,
      );
    }
    if (!this.isOn(entry)) return;
    for (const other of conflicts.map((key) => entryFor(key, command)!)) {
      // Two that name each other are one error.
      const isSecond =
        other.spec.conflicts?.includes(entry.key) &&
        other.depth === entry.depth &&
        other.key < entry.key;
      if (isSecond || !this.isOn(other)) continue;
      findings.complain(
        'conflicting-options',
        nameOf(entry),
        `${this.source(entry)} cannot be used with ${this.source(other)}`,
      );
    }
    for (const other of requires.map((key) => entryFor(key, command)!)) {
      if (this.isOn(other) || this.wasRefused(other)) continue;
      findings.complain(
        'missing-option',
        nameOf(other),
        `${this.source(entry)} requires ${this.waysToGive(other)}`,
      );
    }
  }

  private isSupplied(entry: Entry): boolean {
    return this.findings.resultOf(entry).given || this.fromEnvironment.includes(entry);
  }

  private wasRefused(entry: Entry): boolean {
    return this.findings.parsed.errors.some(
      ({ kind, option }) => kind === 'invalid-value' && spellingsOf(entry).includes(option!),
    );
  }

  private lacks(entry: Entry): boolean {
    return !this.isSupplied(entry) && !this.wasRefused(entry);
  }

  /** A default does not count, nor does a flag that was turned off. */
  private isOn(entry: Entry): boolean {
    const isOff = entry.spec.value === undefined && this.findings.resultOf(entry).value === false;
    return this.isSupplied(entry) && !isOff;
  }

  private source(entry: Entry): string {
    const { last } = this.findings.resultOf(entry);
    return last ? `'${last.option}'` : `'${nameOf(entry)}' (from ${entry.spec.env})`;
  }

  private waysToGive(entry: Entry): string {
    return `'${nameOf(entry)}'${entry.spec.env ? ` (or ${entry.spec.env})` : ''}`;
  }
}

export function settle(findings: Findings, env: Environment): void {
  countOperands(findings);
  const pending: [Entry, Command][] = [];
  for (let command: Command | null = findings.command; command !== null; command = command.outer) {
    for (const entry of command.constrained) pending.push([entry, command]);
  }
  if (pending.length === 0) return;
  const settlement = new Settlement(findings, env);
  for (const [entry] of pending) settlement.fillIn(entry);
  for (const [entry, command] of pending) settlement.check(entry, command);
}
