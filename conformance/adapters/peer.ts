// What the adapters of other JavaScript parsers share.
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

/** The user's own copy comes first: pnpm and Yarn hide it from a package that does not depend on it. */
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

/** Not `require`: a package's `exports` may hide its package.json. */
function versionOf(name: string): string | undefined {
  const folder = /^.*node_modules[\\/][^\\/]+/.exec(locate(name)[1])?.[0];
  return (
    folder &&
    (JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { version: string }).version
  );
}

/** None of these parsers accepts an abbreviation. */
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

/** For a parser that stops at its first error. */
export function failure(kind: ErrorKind): ScanResult {
  return { outcome: { ...emptyOutcome(), errors: [kind] } };
}

export function isLong({ option }: DeclaredOption): boolean {
  return /^--./.test(option);
}

/** `a` for `-a`, `all` for `--all`. */
export function keyOf({ option }: DeclaredOption): string {
  return option.replace(/^--?(?=.)/, '');
}

/** Of two options with one name, the first counts. */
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

/** For a parser whose options share one object, perhaps with its operands: what it cannot declare. */
export function skipIfKeysCollide({ options }: Request, operandsKey?: string): Answer | undefined {
  const keys = distinct(options).map(keyOf);
  if (new Set(keys).size < keys.length) return { skip: 'cannot tell -a from --a' };
  if (!keys.includes(operandsKey!)) return undefined;
  return { skip: `keeps its operands under the name ${operandsKey}` };
}

function toFound(option: string, stored: unknown): FoundOption[] {
  const value: unknown = Array.isArray(stored) ? stored.at(-1) : stored;
  if (value === undefined || value === false) return [];
  if (value === true) return [{ option, value: null }];
  return [{ option, value: typeof value === 'string' ? value : JSON.stringify(value) }];
}

/** For a parser that returns one object, keyed by names without their dashes. */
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
