/** So many in a row, from a parser that hangs more often than not; or so many from any. */
const [FEW, MANY] = [5, 25];

/** Decides when to stop waiting for a parser that hangs on case after case. */
export class TimeoutLimit {
  private inARow = 0;
  private balance = 0;

  /** Once it has run out, the reason to give for every other case. */
  get refusal(): string | null {
    const isOut = this.inARow >= (this.balance > 0 ? FEW : MANY);
    return isOut ? `given up, after ${this.inARow} cases in a row that hung` : null;
  }

  note(hung: boolean): void {
    this.inARow = hung ? this.inARow + 1 : 0;
    this.balance += hung ? 1 : -1;
  }
}
