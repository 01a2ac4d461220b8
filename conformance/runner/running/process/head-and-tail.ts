const KEPT_AT_EACH_END = 500;

/** Keeps both ends of a long text, because a panic states its cause first and a traceback last. */
export class HeadAndTail {
  private head = '';
  private tail = '';
  private isCut = false;

  add(text: string): void {
    const room = KEPT_AT_EACH_END - this.head.length;
    const rest = this.tail + text.slice(room);
    this.head += text.slice(0, room);
    this.tail = rest.slice(-KEPT_AT_EACH_END);
    this.isCut ||= rest.length > KEPT_AT_EACH_END;
  }

  toString(): string {
    const { head, tail } = this;
    if (!this.isCut) return (head + tail).trim();
    // A partial line next to the cut is dropped, unless it is long.
    const start = head.replace(/\n[^\n]{0,80}$/, '');
    const end = tail.replace(/^[^\n]{0,80}\n(?=\s*\S)/, '');
    return `${start}\n...\n${end}`.trim();
  }
}
