// Finds out whether a case depends on a trait, by scanning it again with that trait removed.
import { findName } from '../../../lib/scanner/longopts';
import { longOptionsOf } from '../../../lib/scanner/longopts-entries';
import type { Matching, Operands, Rules } from '../../../lib/scanner/rules';
import type { Outcome, Request, Trait } from '../../protocol';
import { scannerResult } from './reference';

function withLookup(rules: Rules, find: Matching['find']): Rules {
  return { ...rules, matching: { ...rules.matching, find } };
}

const WITHOUT: Record<Trait, (rules: Rules) => Rules> = {
  abbreviations: (rules) => withLookup(rules, ({ longopts }, name) => findName(longopts, name)),
  synonyms: (rules) =>
    withLookup(rules, (tables, name, dashes) => {
      const longopts = longOptionsOf(tables.longopts).map((entry, index) => ({
        ...entry,
        val: index,
      }));
      return rules.matching.find({ ...tables, longopts }, name, dashes);
    }),
  permutation(rules) {
    const policy: Operands['policy'] = (prefix, posixlyCorrect) => {
      const usual = rules.operands.policy(prefix, posixlyCorrect);
      return usual === 'permute' ? 'stop' : usual;
    };
    return { ...rules, operands: { ...rules.operands, policy } };
  },
};

/** Removes abbreviations only after `--`. After `-` or `-W`, a lost match can have other causes. */
const WITHOUT_UNAMBIGUOUSLY: typeof WITHOUT = {
  ...WITHOUT,
  abbreviations: (rules) =>
    withLookup(rules, (tables, name, dashes) =>
      dashes === '--' && name !== ''
        ? findName(tables.longopts, name)
        : rules.matching.find(tables, name, dashes),
    ),
};

export function outcomeWithout(trait: Trait, request: Request): Outcome {
  return scannerResult(request, WITHOUT_UNAMBIGUOUSLY[trait]).outcome;
}

export function dependsOn(trait: Trait, request: Request): boolean {
  const usual = scannerResult(request).outcome;
  const changed = scannerResult(request, WITHOUT[trait]).outcome;
  return JSON.stringify(usual) !== JSON.stringify(changed);
}
