import mri from 'mri';
import type { Adapter, Answer, Request } from '../protocol';
import { fromKeys, greetingOf, keysOf } from './peer';

export const greeting: Adapter['greeting'] = greetingOf('mri', []);

export function parse(request: Request): Answer {
  const { flags, valued } = keysOf(request);
  const values = mri(request.argv.slice(1), { boolean: flags, string: valued });
  return fromKeys(request, values, values._);
}
