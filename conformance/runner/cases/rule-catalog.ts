// The rules in rules.json. Each describes one behaviour, and each case names the rules it checks.
import { readFileSync } from 'node:fs';
import { packageFile } from '../../../lib/host/package-files';
import type { Capability, Case, Suite } from './case';

export interface Rule {
  id: string;
  suites: Suite[];
  text: string;
  /** The manuals that state the rule. This is empty if the rule was only observed in the library. */
  manuals: string[];
  /** A parser without this capability does not support the rule, even if it passes some cases. */
  needs?: Capability;
  /** The part of a message's text that the rule describes, if any. */
  wording?: 'all' | 'program-name';
}

const { rules } = JSON.parse(readFileSync(packageFile('conformance/rules.json'), 'utf8')) as {
  rules: Rule[];
};

export const RULES: ReadonlyMap<string, Rule> = new Map(rules.map((rule) => [rule.id, rule]));

/** Returns the case's rules that apply to this suite. A case may serve several dialects. */
export function rulesCheckedBy({ rules = [] }: Case, suite: Suite): string[] {
  return rules.filter((id) => RULES.get(id)!.suites.includes(suite));
}
