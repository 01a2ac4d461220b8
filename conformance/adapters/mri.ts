import type { Adapter, Answer, Request } from '../protocol';
import { fromKeys, handshakeOf, skipIfKeysCollide, keysOf, loadPeer } from './peer';

const mri = loadPeer<typeof import('mri')>('mri');

export const greeting: Adapter['greeting'] = handshakeOf('mri', []);

export function parse(request: Request): Answer {
  const skip = skipIfKeysCollide(request, '_');
  if (skip) return skip;
  const { flags, valued } = keysOf(request);
  const values = mri(request.argv.slice(1), { boolean: flags, string: valued });
  return fromKeys(request, values, values._);
}
