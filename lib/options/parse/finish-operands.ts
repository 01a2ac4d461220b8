// After the words: whether a command or an operand is missing, and the operands' values.
import { defaultOf, shownCommands } from '../table/command-tree';
import { assignOperands } from '../table/assign-operands';
import type { OperandSpec } from '../table/spec';
import { toValue } from '../table/value';
import type { Draft } from './parse-state';
import { adviceOnOperands } from './suggestions';

function nameOperands(specs: readonly OperandSpec[], draft: Draft): void {
  const { operands } = draft;
  const assigned = assignOperands(specs, operands.length);
  let index = 0;
  const pairs = specs.map((spec) => {
    const values: unknown[] = [];
    for (; index < operands.length && assigned[index] === spec; index++) {
      const text = operands[index];
      try {
        values.push(toValue(text, spec));
      } catch (thrown) {
        draft.refuseValue(spec, null, text, `operand '${text}' for <${spec.name}>`, thrown);
      }
    }
    return [spec.name, spec.repeated ? values : values[0]] as const;
  });
  draft.levels[draft.command.depth].named = Object.fromEntries(pairs);
}

function countOperands(specs: readonly OperandSpec[], draft: Draft): void {
  const { operands } = draft;
  const missing = specs.filter(({ optional }) => !optional)[operands.length];
  if (missing) draft.complain('missing-operand', null, `missing operand <${missing.name}>`);
  if (operands.length > specs.length && !specs.some(({ repeated }) => repeated)) {
    const problem = `extra operand '${operands[specs.length]}'`;
    draft.complain('extra-operand', null, problem, adviceOnOperands(operands));
  }
}

export function finishOperands(draft: Draft): void {
  for (let inner; (inner = defaultOf(draft.command));) draft.enter(inner);
  const { command, operands } = draft;
  const { operands: specs = [], defaultCommand } = command.table;
  if (command.commands.length === 0 || specs.length > 0) {
    countOperands(specs, draft);
    nameOperands(specs, draft);
  } else if (operands.length === 0 && defaultCommand !== null) {
    // With an operand, it is an unknown command, which has its error.
    const names = shownCommands(command).map(({ key }) => key);
    draft.complain(
      'missing-command',
      null,
      `missing command${names[0] ? ': one of ' : ''}${names.join(', ')}`,
    );
  }
}
