import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { packageFile } from '../../package-files';
import { compileC } from './compile';
import { UsageError } from '../errors';

const MODULES = [
  'self',
  'parseArgs',
  'commander',
  'yargs-parser',
  'minimist',
  'mri',
  'arg',
  'getopts',
  'posix-getopt',
  'node-getopt',
];

const source = (name: string): string => packageFile('conformance/adapters', name);
const built = (name: string): string => packageFile('dist', `${name}.js`);
const hosted = (module: string): string[] => [process.execPath, built('module-host'), module];

const COMMANDS = new Map<string, () => string[]>([
  ...MODULES.map((name) => [name, () => hosted(built(`adapters/${name}`))] as const),
  ['libc', () => [compileC(source('libc.c'))]],
  ['musl', () => [compileC(source('libc.c'), 'musl-gcc'), 'musl']],
  ['python', () => [process.env.PYTHON || 'python3', source('python.py')]],
]);

export const ADAPTER_NAMES = [...COMMANDS.keys()];

/** The command line for a built-in adapter's name, or for the path of a JavaScript module. */
export function commandFor(adapter: string): string[] {
  if (COMMANDS.has(adapter)) return COMMANDS.get(adapter)!();
  if (existsSync(adapter)) return hosted(resolve(adapter));
  throw new UsageError(
    `the adapter '${adapter}' is neither a file nor one of ${ADAPTER_NAMES.join(', ')}`,
  );
}
