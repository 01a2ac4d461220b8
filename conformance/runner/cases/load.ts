// Reads and validates case files.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../../lib/host/package-files';
import { UsageError } from '../support/errors';
import { JsonFile } from '../support/json-file';
import type { ValidationError } from '../support/schemas';
import { isCommandCase } from './case';
import type { Case, CaseFile } from './case';
import { validateDialectKeys, withSingleKeys } from './dialect-keys';
import { posixResult } from './posix';
import { RULES } from './rule-catalog';

export type LoadedCase = Case & { topic: string };

export const BUILT_IN_CASES = packageFile('conformance/cases');

/** Returns the JSON files below a directory, except hidden ones. A file is returned as it is. */
export function caseFilesIn(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => /(^|[\\/])[^.\\/][^\\/]*\.json$/i.test(name));
  if (files.length === 0) throw new UsageError(`${path} contains no .json file`);
  return files.sort().map((name) => join(path, name));
}

/** Checks the constraints that the JSON Schema cannot express. */
function validateCase(testCase: Case): ValidationError | null {
  const unknownRule = testCase.rules?.findIndex((rule) => !RULES.has(rule)) ?? -1;
  if (unknownRule >= 0) {
    return { path: ['rules', unknownRule], problem: 'is not a rule of the corpus' };
  }
  if (isCommandCase(testCase)) return null;

  const { dialects, input, expected, level = 'outcome' } = testCase;
  const otherDialect = dialects.find((dialect) => dialect !== 'illumos');
  if (input.function === 'getopt_long_clip' && otherDialect !== undefined) {
    const problem = `cannot include ${otherDialect}, which has no getopt_long_clip`;
    return { path: ['dialects'], problem };
  }
  if (input.function === 'getopt' && (input.longopts?.length || input.longopts === null)) {
    return { path: ['input', 'longopts'], problem: 'would be ignored by getopt' };
  }
  if (dialects.includes('posix') && posixResult(input) === null) {
    const problem = 'is not specified by POSIX, so the case cannot be in the posix suite';
    return { path: ['input'], problem };
  }
  if (level !== 'outcome' && expected.calls === undefined) {
    return { path: ['expected'], problem: `must have calls at the ${level} level` };
  }
  return validateDialectKeys(expected, dialects, ['expected']);
}

export function loadCases(paths: readonly string[] = [BUILT_IN_CASES]): LoadedCase[] {
  const fileById = new Map<string, string>();
  return paths.flatMap(caseFilesIn).flatMap((path) => {
    const file = new JsonFile<CaseFile>(path, 'cases');
    return file.content.cases.map((testCase, index) => {
      const error = fileById.has(testCase.id)
        ? { path: ['id'], problem: `is already used in ${fileById.get(testCase.id)}` }
        : validateCase(testCase);
      if (error !== null) file.reject({ ...error, path: ['cases', index, ...error.path] });
      fileById.set(testCase.id, path);
      return { ...withSingleKeys(testCase), topic: file.content.topic };
    });
  });
}
