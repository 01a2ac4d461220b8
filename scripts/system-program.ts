import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** Finds a program on PATH. It skips npm's bin directories, which may contain our own `getopt`. */
export function which(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((directory) => !directory.includes('node_modules'))
    .map((directory) => resolve(directory, name))
    .find((path) => existsSync(path));
}

export function systemProgram(name: string): string {
  const path = which(name);
  if (path === undefined) throw new Error(`${name} is not on PATH`);
  return path;
}
