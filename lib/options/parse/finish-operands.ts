// Runs after all arguments are read. It reports a missing command and missing or extra operands,
// and converts the operands to their values.
import { defaultCommandOf, visibleCommands } from '../table/command-tree';
import { assignOperands } from '../table/assign-operands';
import type { OperandSpec } from '../table/spec';
import { toValue } from '../table/value';
import type { InvalidValueError } from '../table/value';
import type { ParseState } from './parse-state';
import { suggestForOperands } from './suggestions';

function nameOperands(specs: readonly OperandSpec[], state: ParseState): void {
  const { operands } = state;
  const assigned = assignOperands(specs, operands.length);
  let index = 0;
  const pairs = specs.map((spec) => {
    const values: unknown[] = [];
    for (; index < operands.length && assigned[index] === spec; index++) {
      const text = operands[index];
      try {
        values.push(toValue(text, spec));
      } catch (thrown) {
        const subject = `operand '${text}' for <${spec.name}>`;
        state.addInvalidValue(spec, null, subject, thrown as InvalidValueError);
      }
    }
    return [spec.name, spec.repeated ? values : values[0]] as const;
  });
  state.levels[state.command.depth].named = Object.fromEntries(pairs);
}

function countOperands(specs: readonly OperandSpec[], state: ParseState): void {
  const { operands } = state;
  const missing = specs.filter(({ optional }) => !optional)[operands.length];
  if (missing) state.addProblem('missing-operand', null, `missing operand <${missing.name}>`);
  if (operands.length > specs.length && !specs.some(({ repeated }) => repeated)) {
    const problem = `extra operand '${operands[specs.length]}'`;
    state.addProblem('extra-operand', null, problem, suggestForOperands(operands));
  }
}

function enterDefaultCommands(state: ParseState): void {
  const inner = defaultCommandOf(state.command);
  if (inner === undefined) return;
  state.enter(inner);
  enterDefaultCommands(state);
}

export function finishOperands(state: ParseState): void {
  enterDefaultCommands(state);
  const { command, operands } = state;
  const { operands: specs = [], defaultCommand } = command.table;
  if (command.commands.length === 0 || specs.length > 0) {
    countOperands(specs, state);
    nameOperands(specs, state);
  } else if (operands.length === 0 && defaultCommand !== null) {
    // If there is an operand, it has already been reported as an unknown command.
    const names = visibleCommands(command).map(({ key }) => key);
    const choices = names.length > 0 ? `: one of ${names.join(', ')}` : '';
    state.addProblem('missing-command', null, `missing command${choices}`);
  }
}
