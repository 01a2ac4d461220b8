// How much a difference matters to a program that relies on the parser.
import type { Difference, Failure, DifferenceKind } from './results';

const HARMS: readonly DifferenceKind[] = ['words', 'errors', 'state', 'wording'];

/** The worst comes first. */
export const KINDS: readonly Failure['kind'][] = [
  'crash',
  'hang',
  'endless',
  'exception',
  'no-answer',
  ...HARMS,
];

function harmIn({ field, expected }: Difference): DifferenceKind {
  if (/^(options|operands|letDown)$|stdout$/.test(field)) return 'words';
  if (field.endsWith(' ret')) return expected === '?' || expected === ':' ? 'errors' : 'words';
  if (field === 'errors' || field === 'status') return 'errors';
  return field.endsWith('stderr') ? 'wording' : 'state';
}

export function kindOf(differences: readonly Difference[]): DifferenceKind {
  const harms = differences.map(harmIn);
  return HARMS.find((harm) => harms.includes(harm))!;
}
