// How much a difference matters to a program that relies on the parser.
import type { Difference, Verdict } from '../report';

/** The worst comes first. */
export const HARMS = ['crash', 'no answer', 'words', 'errors', 'state', 'wording', 'none'] as const;
export type Harm = (typeof HARMS)[number];

function harmIn({ field, expected }: Difference): Harm {
  if (/^(options|operands)$|stdout$/.test(field)) return 'words';
  if (field.endsWith(' ret')) return expected === '?' || expected === ':' ? 'errors' : 'words';
  if (field === 'errors' || field === 'status') return 'errors';
  return field.endsWith('stderr') ? 'wording' : 'state';
}

export function harmOf(verdict: Verdict): Harm {
  if (verdict.status === 'errored')
    return verdict.reason.startsWith('given up') ? 'no answer' : 'crash';
  const harms = verdict.status === 'failed' ? verdict.differences.map(harmIn) : [];
  return HARMS.find((harm) => harms.includes(harm)) ?? 'none';
}
