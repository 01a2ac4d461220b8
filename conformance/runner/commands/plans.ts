// The parsers that the options of `run` or `fuzz` name.
import type { Invocation } from '../cli';
import type { Suite } from '../corpus/case';
import { UsageError } from '../errors';
import { openAdapter } from '../subjects/adapter-subject';
import { commandFor } from '../subjects/built-in-adapters';
import { openCommand } from '../subjects/command-subject';
import type { Subject } from '../subjects/subject';
import { valuesOf } from './selection';

export interface Plan {
  suite: Suite;
  open(): Promise<Subject>;
}

export function plansFor({ options, operands }: Invocation<'run' | 'fuzz'>): Plan[] {
  const [dialect, seconds] = [options.dialect.value, options.timeout.value];
  if (options.getopt.given && dialect !== 'gnu') {
    throw new UsageError('getopt(1) has only the gnu dialect');
  }
  const commands = [...valuesOf(options.adapter).map(commandFor), ...valuesOf(options.exec)];
  if (operands.length > 0) commands.push(operands);
  if (commands.length === 0 && !options.getopt.given) commands.push(commandFor('self'));
  return [
    ...commands.map((command) => ({
      suite: dialect,
      open: () => openAdapter(command, dialect, seconds),
    })),
    ...valuesOf(options.getopt).map((program) => ({
      suite: 'command' as const,
      open: () => openCommand(program, seconds),
    })),
  ];
}
