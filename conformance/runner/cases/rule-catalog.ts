import { readFileSync } from 'node:fs';
import { packageFile } from '../../../lib/host/package-files';
import type { Need } from '../running/parser-under-test';
import type { Case, Suite } from './case';

export interface Rule {
  id: string;
  suites: Suite[];
  text: string;
  /** The manuals and sections that state it. Empty if it is known only from the library. */
  manuals: string[];
  /** Without this a parser does not support the rule, whichever of its cases it passes. */
  needs?: Need;
}

const { rules } = JSON.parse(readFileSync(packageFile('conformance/rules.json'), 'utf8')) as {
  rules: Rule[];
};

export const RULES: ReadonlyMap<string, Rule> = new Map(rules.map((rule) => [rule.id, rule]));

/** A case for several dialects may check a rule that only one of them has. */
export function rulesOf({ rules = [] }: Case, suite: Suite): string[] {
  return rules.filter((id) => RULES.get(id)!.suites.includes(suite));
}
