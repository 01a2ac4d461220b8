import type { NoAnswerKind } from '../../protocol';

/** The run could not take place: a wrong call, a wrong file, an adapter that never started. */
export class UsageError extends Error {}

/** A program under test gave no answer. The message says what it did instead. */
export class NoAnswer extends Error {
  constructor(
    readonly kind: NoAnswerKind,
    message: string,
  ) {
    super(message);
  }
}
