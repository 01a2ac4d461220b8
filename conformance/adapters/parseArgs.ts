import { parseArgs } from 'node:util';
import type { ParseArgsConfig } from 'node:util';
import type { Adapter, Answer, DeclaredOption, Request } from '../protocol';
import { emptyOutcome, failure, greetingOf, isLong, keyOf } from './peer';

export const greeting: Adapter['greeting'] = greetingOf('util.parseArgs', ['sequence']);

type Config = NonNullable<ParseArgsConfig['options']>[string];

/** Every option needs a long name, so a short one gets a name that nobody types. */
function declare(declared: DeclaredOption): [string, Config] {
  const type = declared.argument === 'none' ? 'boolean' : 'string';
  const key = keyOf(declared);
  return isLong(declared) ? [key, { type }] : [`short ${key}`, { type, short: key }];
}

export function parse({ options, argv }: Request): Answer {
  const outcome = emptyOutcome();
  try {
    const config = Object.fromEntries(options.map(declare));
    const { tokens } = parseArgs({
      args: argv.slice(1),
      options: config,
      allowPositionals: true,
      tokens: true,
    });
    for (const token of tokens) {
      if (token.kind === 'positional') outcome.operands.push(token.value);
      if (token.kind === 'option')
        outcome.options.push({ option: token.rawName, value: token.value ?? null });
    }
    return { outcome };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION') return failure('unknown-option');
    if (code !== 'ERR_PARSE_ARGS_INVALID_OPTION_VALUE') throw error;
    return failure(message.includes('does not take') ? 'unexpected-argument' : 'missing-argument');
  }
}
