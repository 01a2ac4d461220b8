// Converts the text of an argument to its value, and checks whether a default is a possible value.
import { messageOf } from '../../host/message-of';
import type { Conversion, OptionSpec } from './spec';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** An argument that could not be converted. For a list, `item` is the first invalid item. */
export class InvalidValueError extends Error {
  constructor(
    readonly item: string,
    reason: string,
  ) {
    super(reason);
  }
}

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

/** Converts one item, or throws an Error that says what is wrong with it. */
function toItem(text: string, { type, choices, check }: Conversion): unknown {
  if (check) return check(text);
  if (type === 'number' || type === 'integer') return toNumber(text, type);
  if (type === 'non-empty' && text === '') throw new Error('must not be empty');
  if (choices && !choices.includes(text)) {
    throw new Error(`must be one of ${choices.map((choice) => `'${choice}'`).join(', ')}`);
  }
  return text;
}

/** Splits a list at its commas. Any other argument is a single item. */
function itemsOf(text: string, { list, type }: OptionSpec): string[] {
  if (!list) return [text];
  return text === '' && type !== 'non-empty' ? [] : text.split(',');
}

/** Converts the argument of an option or an operand, or throws an InvalidValueError. */
export function toValue(text: string, spec: OptionSpec): unknown {
  const values = itemsOf(text, spec).map((item) => {
    try {
      return toItem(item, spec);
    } catch (thrown) {
      throw new InvalidValueError(item, messageOf(thrown));
    }
  });
  return spec.list ? values : values[0];
}

/** Converts the environment variable of a flag, or throws an InvalidValueError. */
export function toBoolean(text: string): boolean {
  if (/^(1|true|yes|on)$/i.test(text)) return true;
  if (/^(0|false|no|off|)$/i.test(text)) return false;
  throw new InvalidValueError(text, 'must be one of 1, true, yes, on, 0, false, no, off');
}

function isPossibleItem(item: unknown, { type, choices }: Conversion): boolean {
  if (type === 'number') return typeof item === 'number' && !Number.isNaN(item);
  if (type === 'integer') return Number.isSafeInteger(item);
  if (typeof item !== 'string') return false;
  return type === 'non-empty' ? item !== '' : (choices?.includes(item) ?? true);
}

/** A `check` function can return anything, so an option that has one accepts any default item. */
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
