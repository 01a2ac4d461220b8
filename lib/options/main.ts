// What a program's main usually does with help, version and errors.
import { writeSync } from 'node:fs';
import { writeToStderr } from '../host/write';
import { writeFully } from '../host/write';
import type { Parsed, Table } from './types';

function printAndExit(name: string, text: string): never {
  try {
    writeFully(writeSync, 1, Buffer.from(text));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'EPIPE') writeToStderr(`${name}: write error: ${message}\n`);
    process.exit(1);
  }
  process.exit(0);
}

export function exitUnlessRunnable(table: Table, parsed: Parsed, help: () => string): void {
  const { name, version } = table;
  const { options, errors } = parsed;
  if (options.help.value) printAndExit(name, help());
  if (version !== undefined && options.version.value) printAndExit(name, `${name} ${version}\n`);
  if (errors.length === 0) return;
  writeToStderr(`${errors[0].message}\nTry '${name} --help' for more information.\n`);
  process.exit(2);
}
