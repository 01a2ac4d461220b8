// Loads and selects cases.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../../lib/host/package-files';
import { isCommandCase } from './case';
import type { Case, CaseFile } from './case';
import { UsageError } from '../support/errors';
import { validateDialectKeys, withSingleKeys } from './dialect-keys';
import { JsonFile } from '../support/json-file';
import { isPosix } from './posix';
import { RULES } from './rule-catalog';
import type { ValidationError } from '../support/schemas';

export type LoadedCase = Case & { topic: string };

export interface Filter {
  /** `*` stands for any text. */
  ids: readonly string[];
  topics: readonly string[];
  rules: readonly string[];
}

export const BUILT_IN_CASES = packageFile('conformance/cases');

export function caseFilesIn(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => /(^|[\\/])[^.\\/][^\\/]*\.json$/i.test(name));
  if (files.length === 0) throw new UsageError(`${path} holds no .json file`);
  return files.sort().map((name) => join(path, name));
}

/** What a schema cannot say. */
function findContradiction(each: Case): ValidationError | null {
  const unknown = each.rules?.findIndex((rule) => !RULES.has(rule)) ?? -1;
  if (unknown >= 0) return { path: ['rules', unknown], problem: 'is not a rule of the corpus' };
  if (isCommandCase(each)) return null;
  const other = each.dialects.find((dialect) => dialect !== 'illumos');
  if (each.input.function === 'getopt_long_clip' && other !== undefined) {
    return { path: ['dialects'], problem: `cannot have ${other}, which has no getopt_long_clip` };
  }
  if (
    each.input.function === 'getopt' &&
    (each.input.longopts?.length || each.input.longopts === null)
  ) {
    return { path: ['input', 'longopts'], problem: 'would be ignored by getopt' };
  }
  if (each.dialects.includes('posix') && !isPosix(each.input)) {
    return { path: ['input'], problem: 'uses what POSIX leaves open, so it cannot be for posix' };
  }
  if ((each.level ?? 'outcome') !== 'outcome' && each.expected.calls === undefined) {
    return { path: ['expected'], problem: `must have calls at the ${each.level} level` };
  }
  return validateDialectKeys(each.expected, each.dialects, ['expected']);
}

export function loadCases(paths: readonly string[] = [BUILT_IN_CASES]): LoadedCase[] {
  const fileById = new Map<string, string>();
  return paths.flatMap(caseFilesIn).flatMap((path) => {
    const file = new JsonFile<CaseFile>(path, 'cases');
    return file.content.cases.map((each, index) => {
      const flaw = fileById.has(each.id)
        ? { path: ['id'], problem: `is already used in ${fileById.get(each.id)}` }
        : findContradiction(each);
      if (flaw !== null) file.refuse({ ...flaw, path: ['cases', index, ...flaw.path] });
      fileById.set(each.id, path);
      return { ...withSingleKeys(each), topic: file.content.topic };
    });
  });
}

function matchesPattern(id: string, pattern: string): boolean {
  const literals = pattern.split('*').map((text) => text.replace(/\W/g, '\\$&'));
  return new RegExp(`^${literals.join('.*')}$`).test(id);
}

/** A case must match each kind of filter that is given, in any one of its values. */
export function selectCases(
  cases: readonly LoadedCase[],
  { ids, topics, rules }: Filter,
): readonly LoadedCase[] {
  const kinds: [string, readonly string[], (each: LoadedCase, value: string) => boolean][] = [
    ['id', ids, (each, pattern) => matchesPattern(each.id, pattern)],
    ['topic', topics, (each, topic) => each.topic === topic],
    ['rule', rules, (each, rule) => each.rules?.includes(rule) ?? false],
  ];
  return kinds.reduce((selected, [kind, values, matches]) => {
    const futile = values.find((value) => !cases.some((each) => matches(each, value)));
    if (futile !== undefined) throw new UsageError(`no case has the ${kind} '${futile}'`);
    if (values.length === 0) return selected;
    return selected.filter((each) => values.some((value) => matches(each, value)));
  }, cases);
}
