/** A call, a table or a script that cannot be compiled. Its message is for the user. */
export class CompileError extends Error {
  /** `index` is that of the script's line at fault, if there is one. */
  constructor(
    message: string,
    public index?: number,
  ) {
    super(message);
  }
}
