const KEPT_AT_EACH_END = 500;

/** Both ends of a text of any length: a panic names its cause first, and a traceback last. */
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
    return `${head.replace(/\n[^\n]{0,80}$/, '')}\n...\n${tail.replace(/^[^\n]{0,80}\n(?=\S|\s+\S)/, '')}`.trim();
  }
}
