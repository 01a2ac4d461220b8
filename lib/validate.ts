// A programmer's bad call throws here. A user's bad command line never does.
import type { LongOption, LongOptions, Settings } from './types';

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function reject(argument: string, wanted: string, value: unknown): never {
  throw new TypeError(`${argument} must be ${wanted}, not ${show(value)}`);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function checkArray(argument: string, wanted: string, value: unknown): void {
  if (!Array.isArray(value)) reject(argument, wanted, value);
}

export function checkStrings(argument: string, words: readonly unknown[], from: number): void {
  checkArray(argument, 'an array of strings', words);
  for (let index = from; index < words.length; index++) {
    if (typeof words[index] !== 'string') reject(`${argument}[${index}]`, 'a string', words[index]);
  }
}

const WANTED_IN_ROW = {
  name: 'a string or null',
  has_arg: '0, 1 or 2',
  flag: 'an object or null',
  val: 'a string or an integer',
};

function rejectMember(row: LongOption, index: number, member: keyof LongOption): never {
  return reject(`longopts[${index}].${member}`, WANTED_IN_ROW[member], row[member]);
}

export function checkRow(row: LongOption, index: number): void {
  const { name, has_arg, flag, val } = row;
  if (typeof name !== 'string') rejectMember(row, index, 'name');
  if (has_arg !== 0 && has_arg !== 1 && has_arg !== 2) rejectMember(row, index, 'has_arg');
  if (flag !== undefined && typeof flag !== 'object') rejectMember(row, index, 'flag');
  if (typeof val !== 'string' && !Number.isInteger(val)) rejectMember(row, index, 'val');
}

export function checkLongopts(longopts: LongOptions): void {
  checkArray('longopts', 'an array', longopts);
  for (let index = 0; index < longopts.length; index++) {
    const row = longopts[index];
    if (!isObject(row)) reject(`longopts[${index}]`, 'an object', row);
    if (row.name === null) return;
    checkRow(row, index);
  }
}

export function checkSettings(settings: Settings): void {
  if (!isObject(settings) || Array.isArray(settings)) reject('settings', 'an object', settings);
  const { posixlyCorrect, stderr, offset } = settings;
  if (posixlyCorrect !== undefined && typeof posixlyCorrect !== 'boolean') {
    reject('settings.posixlyCorrect', 'a boolean', posixlyCorrect);
  }
  if (stderr !== undefined && typeof stderr !== 'function') {
    reject('settings.stderr', 'a function', stderr);
  }
  if (offset !== undefined && !(Number.isInteger(offset) && offset >= 0)) {
    reject('settings.offset', 'an index into argv', offset);
  }
}
