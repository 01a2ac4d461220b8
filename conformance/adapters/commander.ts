import type { CommanderError } from 'commander';
import type { Adapter, Answer, Request } from '../protocol';
import { distinct, emptyOutcome, failure, handshakeOf, skipIfKeysCollide, loadPeer } from './peer';

const { Command, Option } = loadPeer<typeof import('commander')>('commander');

export const greeting: Adapter['greeting'] = handshakeOf('commander', [
  'optional-argument',
  'stop-order',
  'sequence',
]);

const PLACEHOLDERS = { none: '', required: ' <value>', optional: ' [value]' };

export function parse(request: Request): Answer {
  const { options, order, argv } = request;
  const skip = skipIfKeysCollide(request);
  if (skip) return skip;
  const outcome = emptyOutcome();
  const program = new Command()
    .exitOverride()
    .configureOutput({ writeErr: () => {} })
    .helpOption(false)
    .passThroughOptions(order === 'stop')
    .argument('[operands...]');
  try {
    for (const { option, argument } of distinct(options)) {
      const declared = new Option(option + PLACEHOLDERS[argument]);
      program.addOption(declared);
      program.on(`option:${declared.name()}`, (value?: string) =>
        outcome.options.push({ option, value: value ?? null }),
      );
    }
  } catch (error) {
    return { skip: `cannot declare the options: ${(error as Error).message.split('\n')[0]}` };
  }
  try {
    return {
      outcome: { ...outcome, operands: program.parse(argv.slice(1), { from: 'user' }).args },
    };
  } catch (error) {
    const { code } = error as CommanderError;
    if (code === 'commander.unknownOption') return failure('unknown-option');
    if (code === 'commander.optionMissingArgument') return failure('missing-argument');
    throw error;
  }
}
