// Throws a TypeError for an invalid argument from the programmer. Errors on the user's command line
// are never thrown.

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

export function checkStrings(argument: string, words: readonly unknown[], from: number): void {
  if (!Array.isArray(words)) reject(argument, 'an array of strings', words);
  for (let index = from; index < words.length; index++) {
    if (typeof words[index] !== 'string') reject(`${argument}[${index}]`, 'a string', words[index]);
  }
}
