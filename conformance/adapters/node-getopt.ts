import type { Adapter, Answer, DeclaredOption, Request } from '../protocol';
import {
  distinct,
  failure,
  fromKeys,
  handshakeOf,
  isLong,
  skipIfKeysCollide,
  keyOf,
  loadPeer,
} from './peer';

const Getopt = loadPeer<typeof import('node-getopt')>('node-getopt');

export const greeting: Adapter['greeting'] = handshakeOf('node-getopt', ['optional-argument']);

const DEFINITIONS = { none: '', required: '=ARG', optional: '[=ARG]' };

function declare(declared: DeclaredOption): string[] {
  const definition = DEFINITIONS[declared.argument];
  const key = keyOf(declared);
  return isLong(declared) ? ['', key + definition] : [key, definition];
}

export function parse(request: Request): Answer {
  const skip = skipIfKeysCollide(request);
  if (skip) return skip;
  let parser: InstanceType<typeof Getopt>;
  try {
    parser = new Getopt(distinct(request.options).map(declare));
  } catch (error) {
    return { skip: `cannot declare the options: ${(error as Error).message}` };
  }
  let problem: Error | undefined;
  const { options, argv } = parser
    .error((error) => (problem ??= error))
    .parse(request.argv.slice(1));
  if (problem)
    return failure(
      problem.message.includes('invalid option') ? 'unknown-option' : 'missing-argument',
    );
  // node-getopt documents '' as the value of an optional argument that is omitted.
  for (const declared of distinct(request.options)) {
    if (declared.argument === 'optional' && options[keyOf(declared)] === '')
      options[keyOf(declared)] = true;
  }
  return fromKeys(request, options, argv);
}
