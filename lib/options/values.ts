import type { OptionSpec } from './types';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function toNumber(text: string, type: 'number' | 'integer'): number {
  const isInteger = INTEGER.test(text);
  if (!isInteger && type === 'integer') throw new Error('not an integer');
  if (!DECIMAL.test(text)) throw new Error('not a number');
  const number = Number(text);
  const fits = isInteger ? Number.isSafeInteger(number) : Number.isFinite(number);
  if (!fits) throw new Error('too large');
  return number;
}

function toItem(text: string, { type, choices, check }: OptionSpec): unknown {
  if (check) return check(text);
  if (type === 'number' || type === 'integer') return toNumber(text, type);
  if (type === 'non-empty' && text === '') throw new Error('must not be empty');
  if (choices && !choices.includes(text)) {
    throw new Error(`must be one of ${choices.map((choice) => `'${choice}'`).join(', ')}`);
  }
  return text;
}

/** Throws an Error that says what is wrong with the text. */
export function toValue(text: string, spec: OptionSpec): unknown {
  if (!spec.list) return toItem(text, spec);
  if (text === '' && spec.type !== 'non-empty') return [];
  return text.split(',').map((item) => toItem(item, spec));
}
