import type { ErrorKind } from '../../lib';
import type { Adapter, Answer, DeclaredOption, Request } from '../protocol';
import { distinct, emptyOutcome, failure, handshakeOf, isLong, keyOf, loadPeer } from './peer';

const { BasicParser } = loadPeer<typeof import('posix-getopt')>('posix-getopt');

export const greeting: Adapter['greeting'] = {
  ...handshakeOf('posix-getopt', ['stop-order', 'sequence']),
  dialects: ['gnu', 'illumos'],
  lacks: ['abbreviations', 'permutation'],
};

/** posix-getopt only has long aliases of short options, so each long option gets an unused character. */
function letterOf(declared: DeclaredOption, index: number): string {
  return isLong(declared) ? String.fromCharCode(0x1000 + index) : keyOf(declared);
}

function optstringFor({ options, optstring, dialect, function: name }: Request): string {
  if (dialect === 'illumos' && name === 'getopt') return optstring.replace(/^:/, '');
  const declare = (each: DeclaredOption, index: number): string =>
    letterOf(each, index) +
    (each.argument === 'none' ? '' : ':') +
    (isLong(each) ? `(${keyOf(each)})` : '');
  return distinct(options).map(declare).join('');
}

/** `--flag=x` gives the result of an unknown option, but with a name that is declared. */
function kindOf(
  { option, optopt }: { option: string; optopt?: string },
  optstring: string,
): ErrorKind {
  if (option === ':') return 'missing-argument';
  return optstring.includes(`(${optopt})`) ? 'unexpected-argument' : 'unknown-option';
}

export function parse(request: Request): Answer {
  const { argv } = request;
  const options = distinct(request.options);
  const optstring = `:${optstringFor(request)}`;
  let parser: InstanceType<typeof BasicParser>;
  try {
    parser = new BasicParser(optstring, argv, 1);
  } catch (error) {
    return { skip: `cannot declare the options: ${(error as Error).message}` };
  }
  const letters = options.map(letterOf);
  const outcome = emptyOutcome();
  for (let found = parser.getopt(); found !== undefined; found = parser.getopt()) {
    if (found.error || found.option === ':') return failure(kindOf(found, optstring));
    outcome.options.push({
      option: options[letters.indexOf(found.option)].option,
      value: found.optarg ?? null,
    });
  }
  return { outcome: { ...outcome, operands: argv.slice(parser.optind()) } };
}
