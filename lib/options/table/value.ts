// From text to a value, and whether a default could be one.
import type { Conversion, OptionSpec } from './spec';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function isNegativeNumber(word: string): boolean {
  return word.startsWith('-') && DECIMAL.test(word);
}

function toNumber(text: string, type: 'number' | 'integer'): number {
  const isInteger = INTEGER.test(text);
  if (!isInteger && type === 'integer') throw new Error('not an integer');
  if (!DECIMAL.test(text)) throw new Error('not a number');
  const number = Number(text);
  const fits = isInteger ? Number.isSafeInteger(number) : Number.isFinite(number);
  if (!fits) throw new Error('too large');
  return number;
}

/** Throws an Error that says what is wrong with the text. */
export function toItem(text: string, { type, choices, check }: Conversion): unknown {
  if (check) return check(text);
  if (type === 'number' || type === 'integer') return toNumber(text, type);
  if (type === 'non-empty' && text === '') throw new Error('must not be empty');
  if (choices && !choices.includes(text)) {
    throw new Error(`must be one of ${choices.map((choice) => `'${choice}'`).join(', ')}`);
  }
  return text;
}

/** Those of a list, or else the text alone. */
export function itemsOf(text: string, { list, type }: OptionSpec): string[] {
  if (!list) return [text];
  return text === '' && type !== 'non-empty' ? [] : text.split(',');
}

export function toValue(text: string, spec: OptionSpec): unknown {
  const values = itemsOf(text, spec).map((item) => toItem(item, spec));
  return spec.list ? values : values[0];
}

/** A variable's text, for a flag. */
export function toBoolean(text: string): boolean {
  if (/^(1|true|yes|on)$/i.test(text)) return true;
  if (/^(0|false|no|off|)$/i.test(text)) return false;
  throw new Error('must be 1, true, yes or on, or else 0, false, no or off');
}

function isPossibleItem(item: unknown, { type, choices }: Conversion): boolean {
  if (type === 'number') return typeof item === 'number' && !Number.isNaN(item);
  if (type === 'integer') return Number.isSafeInteger(item);
  if (typeof item !== 'string') return false;
  return type === 'non-empty' ? item !== '' : (choices?.includes(item) ?? true);
}

/** What a `check` returns is its own business. */
export function isPossibleValue(value: unknown, spec: OptionSpec): boolean {
  if (spec.value === undefined) return typeof value === 'boolean';
  if (spec.multiple) {
    const single = { ...spec, multiple: false };
    return Array.isArray(value) && value.every((each) => isPossibleValue(each, single));
  }
  if (value === null && spec.optional) return true;
  const isItem = (item: unknown): boolean => spec.check !== undefined || isPossibleItem(item, spec);
  return spec.list ? Array.isArray(value) && value.every(isItem) : isItem(value);
}
