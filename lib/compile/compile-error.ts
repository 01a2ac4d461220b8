/** A problem with the command line, a marker or a script. Its message is shown to the user. */
export class CompileError extends Error {
  /** @param line The zero-based number of the script line that caused the error, if one did. */
  constructor(
    message: string,
    public line?: number,
  ) {
    super(message);
  }
}
