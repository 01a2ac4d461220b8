// Describes one case's result in full. The lines are plain text, which each format escapes.
import type { Suite } from '../cases/case';
import { RULES } from '../cases/rule-catalog';
import { isFailure } from '../judging/results';
import type { CaseResult } from '../judging/results';
import { printable } from '../support/phrasing';
import { describeDifference } from './describe-difference';
import { describeInput } from './describe-input';

export function indent(line: string): string {
  return `  ${line}`;
}

/** Splits the reason for a missing answer, which may include the program's standard error. */
export function reasonLines(reason: string): string[] {
  const [first, ...rest] = reason.replaceAll('\t', '    ').split(/\r?\n/);
  return [first, ...rest.map(indent)];
}

export function caseHeading(result: CaseResult): string {
  const labels = [isFailure(result) && result.class, result.known && 'known', result.new && 'new'];
  return `${result.status.toUpperCase()} (${labels.filter(Boolean).join(', ')}) ${result.id}: ${result.title}`;
}

export function caseDetails(result: CaseResult, suite: Suite): string[] {
  const differences = 'differences' in result ? result.differences : [];
  const program = result.program?.split('\n').map(indent);
  return [
    ...describeInput(result.input),
    ...(isFailure(result) ? [result.cause] : []),
    ...differences.map((difference) => describeDifference(difference, suite)),
    ...('reason' in result ? reasonLines(result.reason) : []),
    ...result.rules.map((id) => `Rule ${id}: ${RULES.get(id)!.text}`),
    ...(program ? ['This program reproduces the failure:', ...program] : []),
  ].map(printable);
}

/** Returns why a failure does not affect the exit status, or null if it does. */
export function exemptionOf(result: CaseResult): string | null {
  if (result.known) return 'known failure';
  return result.new ? 'new case' : null;
}
