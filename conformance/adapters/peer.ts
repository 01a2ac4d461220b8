// Helpers shared by the adapters of other JavaScript parsers.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { ErrorKind } from '../../lib';
import type {
  Adapter,
  Answer,
  DeclaredOption,
  Feature,
  FoundOption,
  Outcome,
  Request,
  ScanResult,
} from '../protocol';

/** The user's project is searched first, because pnpm and Yarn hide its packages from ours. */
const LOADERS = [createRequire(resolve('index.js')), require];

function locate(name: string): [load: NodeJS.Require, path: string] {
  for (const load of LOADERS) {
    try {
      return [load, load.resolve(name)];
    } catch {
      continue;
    }
  }
  throw new Error(`${name} is not installed; run: npm install ${name}`);
}

export function loadPeer<Module>(name: string): Module {
  const [load, path] = locate(name);
  return load(path) as Module;
}

/** Reads package.json directly, because a package's `exports` may hide it from `require`. */
function versionOf(name: string): string | undefined {
  const directory = /^.*node_modules[\\/][^\\/]+/.exec(locate(name)[1])?.[0];
  return (
    directory &&
    (JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as { version: string })
      .version
  );
}

/** Builds the handshake. None of these parsers accepts abbreviated long options. */
export function handshakeOf(name: string, features: readonly Feature[]): Adapter['greeting'] {
  const functions = ['getopt', 'getopt_long'] as const;
  return {
    name,
    version: name === 'util.parseArgs' ? process.versions.node : versionOf(name),
    dialects: ['gnu'],
    level: 'outcome',
    functions,
    features,
    lacks: ['abbreviations'],
  };
}

export function emptyOutcome(): Outcome {
  return { options: [], operands: [], errors: [] };
}

/** Returns the answer of a parser that stops at its first error. */
export function failure(kind: ErrorKind): ScanResult {
  return { outcome: { ...emptyOutcome(), errors: [kind] } };
}

export function isLong({ option }: DeclaredOption): boolean {
  return /^--./.test(option);
}

/** Returns the name without dashes: `a` for `-a`, and `all` for `--all`. */
export function keyOf({ option }: DeclaredOption): string {
  return option.replace(/^--?(?=.)/, '');
}

/** Keeps only the first of several options that have the same name. */
export function distinct(options: readonly DeclaredOption[]): DeclaredOption[] {
  return options.filter(
    (each, index) => options.findIndex(({ option }) => option === each.option) === index,
  );
}

export function keysOf({ options }: Request): { flags: string[]; valued: string[] } {
  const declared = distinct(options);
  return {
    flags: declared.filter(({ argument }) => argument === 'none').map(keyOf),
    valued: declared.filter(({ argument }) => argument !== 'none').map(keyOf),
  };
}

/** Skips a request in which two options, or an option and the operands, would share a key. */
export function skipIfKeysCollide({ options }: Request, operandsKey?: string): Answer | undefined {
  const keys = distinct(options).map(keyOf);
  if (new Set(keys).size < keys.length) return { skip: 'cannot tell -a from --a' };
  if (!keys.includes(operandsKey!)) return undefined;
  return { skip: `stores its operands under the name ${operandsKey}` };
}

function toFound(option: string, stored: unknown): FoundOption[] {
  const value: unknown = Array.isArray(stored) ? stored.at(-1) : stored;
  if (value === undefined || value === false) return [];
  if (value === true) return [{ option, value: null }];
  return [{ option, value: typeof value === 'string' ? value : JSON.stringify(value) }];
}

/** Converts the result of a parser that returns one object, keyed by names without dashes. */
export function fromKeys({ options }: Request, values: object, operands: unknown): ScanResult {
  const declared = new Map(options.map((each) => [keyOf(each), each.option]));
  const entries = Object.entries(values).filter(([, value]) => value !== operands);
  // An unknown `-_` overwrites the operands.
  if (!Array.isArray(operands) || entries.some(([key]) => !declared.has(key))) {
    return failure('unknown-option');
  }
  const found = entries.flatMap(([key, value]) => toFound(declared.get(key)!, value));
  return { outcome: { options: found, operands: operands.map(String), errors: [] } };
}
