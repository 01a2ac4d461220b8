// Whether a case rests on a trait is found by reading it again with that trait taken away.
import { findName } from '../../../lib/scanner/longopts';
import { rowsOf } from '../../../lib/scanner/rows';
import type { Matching, Operands, Rules } from '../../../lib/scanner/rules';
import type { Outcome, Request, Trait } from '../../protocol';
import { scannerResult } from './reference';

function finding(rules: Rules, find: Matching['find']): Rules {
  return { ...rules, matching: { ...rules.matching, find } };
}

const WITHOUT: Record<Trait, (rules: Rules) => Rules> = {
  abbreviations: (rules) => finding(rules, ({ longopts }, name) => findName(longopts, name)),
  synonyms: (rules) =>
    finding(rules, (tables, name, dashes) => {
      const longopts = rowsOf(tables.longopts).map((row, index) => ({ ...row, val: index }));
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

/** As if it lacked only the abbreviations after two dashes, which no other habit can explain. */
const WITHOUT_PLAINLY: typeof WITHOUT = {
  ...WITHOUT,
  abbreviations: (rules) =>
    finding(rules, (tables, name, dashes) =>
      dashes === '--' && name !== ''
        ? findName(tables.longopts, name)
        : rules.matching.find(tables, name, dashes),
    ),
};

export function outcomeWithout(trait: Trait, request: Request): Outcome {
  return scannerResult(request, WITHOUT_PLAINLY[trait]).outcome;
}

export function dependsOn(trait: Trait, request: Request): boolean {
  const [usual, changed] = [
    scannerResult(request).outcome,
    scannerResult(request, WITHOUT[trait]).outcome,
  ];
  return JSON.stringify(usual) !== JSON.stringify(changed);
}
