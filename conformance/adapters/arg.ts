import type Arg from 'arg';
import type { Adapter, Answer, Request } from '../protocol';
import { distinct, emptyOutcome, failure, handshakeOf, loadPeer } from './peer';

const arg = loadPeer<typeof Arg>('arg');

export const greeting: Adapter['greeting'] = handshakeOf('arg', ['stop-order', 'sequence']);

export function parse({ options, order, argv }: Request): Answer {
  const outcome = emptyOutcome();
  const handlers = distinct(options).map(({ option, argument }): [string, Arg.Handler] => [
    option,
    argument === 'none'
      ? arg.flag(() => outcome.options.push({ option, value: null }))
      : (value) => outcome.options.push({ option, value }),
  ]);
  try {
    const { _: operands } = arg(Object.fromEntries(handlers), {
      argv: argv.slice(1),
      stopAtPositional: order === 'stop',
    });
    return { outcome: { ...outcome, operands } };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (code === 'ARG_UNKNOWN_OPTION') return failure('unknown-option');
    if (code.startsWith('ARG_MISSING_REQUIRED')) return failure('missing-argument');
    if (code.startsWith('ARG_CONFIG')) return { skip: `cannot declare the options: ${message}` };
    throw error;
  }
}
