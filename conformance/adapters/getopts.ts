import type { Adapter, Answer, Request } from '../protocol';
import { fromKeys, handshakeOf, skipIfKeysCollide, keysOf, loadPeer } from './peer';

const getopts = loadPeer<typeof import('getopts')>('getopts');

export const greeting: Adapter['greeting'] = handshakeOf('getopts', ['stop-order']);

export function parse(request: Request): Answer {
  const skip = skipIfKeysCollide(request, '_');
  if (skip) return skip;
  const { flags, valued } = keysOf(request);
  const values = getopts(request.argv.slice(1), {
    boolean: flags,
    string: valued,
    // An absent string would otherwise be '', like an empty one.
    default: Object.fromEntries(valued.map((key) => [key, false])),
    stopEarly: request.order === 'stop',
  });
  return fromKeys(request, values, values._);
}
