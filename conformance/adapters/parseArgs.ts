import { parseArgs } from 'node:util';
import type { ParseArgsConfig } from 'node:util';
import type { ErrorKind } from '../../lib';
import type { Adapter, Answer, DeclaredOption, Request } from '../protocol';
import { distinct, emptyOutcome, failure, handshakeOf, isLong, keyOf } from './peer';

export const greeting: Adapter['greeting'] = handshakeOf('util.parseArgs', ['sequence']);

type Config = NonNullable<ParseArgsConfig['options']>[string];

/** Every option needs a long name, so a short one gets a name that no case uses. */
function declare(declared: DeclaredOption): [string, Config] {
  const type = declared.argument === 'none' ? 'boolean' : 'string';
  const key = keyOf(declared);
  return isLong(declared) ? [key, { type }] : [`short ${key}`, { type, short: key }];
}

function errorIn(value: string | undefined, config: Config | undefined): ErrorKind | null {
  if (config === undefined) return 'unknown-option';
  if (config.type === 'string') return value === undefined ? 'missing-argument' : null;
  return value === undefined ? null : 'unexpected-argument';
}

/** The tokens are checked here, since strict mode also refuses `-f -a`. */
export function parse({ options, argv }: Request): Answer {
  const configs = new Map(distinct(options).map(declare));
  const { tokens } = parseArgs({
    args: argv.slice(1),
    options: Object.fromEntries(configs),
    strict: false,
    tokens: true,
  });
  const outcome = emptyOutcome();
  for (const token of tokens) {
    if (token.kind === 'positional') outcome.operands.push(token.value);
    if (token.kind !== 'option') continue;
    const error = errorIn(token.value, configs.get(token.name));
    if (error !== null) return failure(error);
    outcome.options.push({ option: token.rawName, value: token.value ?? null });
  }
  return { outcome };
}
