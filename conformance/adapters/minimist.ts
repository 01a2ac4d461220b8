import type { Adapter, Answer, Request } from '../protocol';
import { fromKeys, handshakeOf, skipIfKeysCollide, keysOf, loadPeer } from './peer';

const minimist = loadPeer<typeof import('minimist')>('minimist');

export const greeting: Adapter['greeting'] = handshakeOf('minimist', ['stop-order']);

/** minimist stores `--x.y` as `{ x: { y } }`. */
function unnested(values: object, path = ''): [string, unknown][] {
  return Object.entries(values).flatMap(([key, value]: [string, unknown]) =>
    value?.constructor === Object ? unnested(value, `${path}${key}.`) : [[path + key, value]],
  );
}

export function parse(request: Request): Answer {
  const skip = skipIfKeysCollide(request, '_');
  if (skip) return skip;
  const { flags, valued } = keysOf(request);
  const values = minimist(request.argv.slice(1), {
    boolean: flags,
    string: [...valued, '_'],
    stopEarly: request.order === 'stop',
  });
  return fromKeys(request, Object.fromEntries(unnested(values)), values._);
}
