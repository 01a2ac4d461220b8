import type { Adapter, Answer, Request } from '../protocol';
import { failure, fromKeys, handshakeOf, skipIfKeysCollide, keysOf, loadPeer } from './peer';

const yargsParser = loadPeer<typeof import('yargs-parser')>('yargs-parser');

export const greeting: Adapter['greeting'] = handshakeOf('yargs-parser', ['stop-order']);

export function parse(request: Request): Answer {
  const skip = skipIfKeysCollide(request, '_');
  if (skip) return skip;
  const { flags, valued } = keysOf(request);
  const counts = [
    ...flags.map((key) => [key, 0] as const),
    ...valued.map((key) => [key, 1] as const),
  ];
  const { argv, error } = yargsParser.detailed(request.argv.slice(1), {
    boolean: flags,
    string: valued,
    narg: Object.fromEntries(counts),
    configuration: {
      'boolean-negation': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'halt-at-non-option': request.order === 'stop',
      'nargs-eats-options': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    },
  });
  if (error === null) return fromKeys(request, argv, argv._);
  return failure(error.message.includes('Not enough') ? 'missing-argument' : 'unexpected-argument');
}
