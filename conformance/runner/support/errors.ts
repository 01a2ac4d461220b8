import type { NoAnswerKind } from '../../protocol';

/** The run cannot take place, for example because an argument or a file is invalid. */
export class UsageError extends Error {}

/** A program under test gave no answer. The message says what the program did instead. */
export class NoAnswer extends Error {
  constructor(
    readonly kind: NoAnswerKind,
    message: string,
  ) {
    super(message);
  }
}
