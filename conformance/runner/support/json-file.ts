// Reads JSON as people's editors save it, and says where it is wrong.
import { printParseErrorCode, visit } from 'jsonc-parser';
import type { JSONPath, JSONVisitor } from 'jsonc-parser';
import { closeSync, openSync, readSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../../lib/host/message-of';
import { UsageError } from './errors';
import { describeValidationError, validate } from './schemas';
import type { ValidationError, SchemaName } from './schemas';

const MOST_MEBIBYTES = 64;
const MOST_LEVELS = 64;
/** Arrays and objects, in one case or outside all. Each takes far more memory than its text. */
const MOST_CONTAINERS = 1_000_000;
/** In a larger file each case is checked as it ends, so that a bad one is refused early. */
const LARGE = 2 ** 20;

/** Counts as it reads, since a pipe or a device has no size to ask for. */
function readBounded(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const [buffer, chunks] = [Buffer.alloc(2 ** 16), [] as Buffer[]];
    for (let size = 0; size <= MOST_MEBIBYTES * 2 ** 20; size += chunks.at(-1)!.length) {
      const count = readSync(file, buffer);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    }
    throw new Error(`it is larger than the limit of ${MOST_MEBIBYTES} MiB`);
  } finally {
    closeSync(file);
  }
}

/** JSON starts with an ASCII character, so a zero byte betrays UTF-16 even without a mark. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

export class JsonFile<Content> {
  readonly content: Content;
  private readonly text: string;

  constructor(
    readonly path: string,
    schema: SchemaName,
  ) {
    this.text = this.read();
    this.checkSyntax(schema === 'cases' && this.text.length > LARGE);
    this.content = JSON.parse(this.text) as Content;
    const flaw = validate(schema, this.content);
    if (flaw !== null) this.refuse(flaw);
  }

  refuse(flaw: ValidationError): never {
    const refuseAt = (offset: number): never =>
      this.refuseAt(this.text.slice(0, offset), describeValidationError(flaw));
    const look = (offset: number, pathOf: () => JSONPath): void => {
      if (isDeepStrictEqual(pathOf(), flaw.path)) refuseAt(offset);
    };
    const open: JSONVisitor['onArrayBegin'] = (offset, _length, _line, _column, pathOf) =>
      look(offset, pathOf);
    visit(this.text, {
      onObjectBegin: open,
      onArrayBegin: open,
      onLiteralValue: (_value, offset, _length, _line, _column, pathOf) => look(offset, pathOf),
    });
    return refuseAt(0);
  }

  private checkCase(text: string, index: number): void {
    const flaw = validate('cases', { formatVersion: 2, topic: 'any', cases: [JSON.parse(text)] });
    if (flaw !== null) this.refuse({ ...flaw, path: flaw.path.with(1, index) });
  }

  private refuseAt(textBefore: string, problem: string): never {
    const lines = textBefore.split(/\r\n|\r|\n/);
    throw new UsageError(`${this.path}:${lines.length}:${lines.at(-1)!.length + 1}: ${problem}`);
  }

  private read(): string {
    let bytes: Buffer;
    try {
      bytes = readBounded(this.path);
    } catch (error) {
      throw new UsageError(`cannot read ${this.path}: ${messageOf(error)}`);
    }
    const encoding = encodingOf(bytes);
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      const [before] = new TextDecoder(encoding).decode(bytes).split('\ufffd');
      return this.refuseAt(before, `not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
    }
  }

  /** JSON.parse gives no line, and silently drops the first of two members with one name. */
  private checkSyntax(checksCases: boolean): void {
    const refuse = (offset: number, problem: string): never =>
      this.refuseAt(this.text.slice(0, offset), problem);
    const openValues: Set<string>[] = [];
    let current: { start: number; index: number } | null = null;
    let containers = 0;
    const open: JSONVisitor['onArrayBegin'] = (offset, _length, _line, _column, pathOf) => {
      if (openValues.push(new Set()) > MOST_LEVELS)
        refuse(offset, `nested deeper than the limit of ${MOST_LEVELS} levels`);
      if (++containers > MOST_CONTAINERS)
        refuse(offset, `more than the limit of ${MOST_CONTAINERS} arrays and objects in a case`);
      const [key, index] = checksCases && openValues.length === 3 ? pathOf() : [];
      if (key === 'cases' && typeof index === 'number') current = { start: offset, index };
    };
    const close = (offset: number): void => {
      openValues.pop();
      if (current === null || openValues.length !== 2) return;
      this.checkCase(this.text.slice(current.start, offset + 1), current.index);
      [current, containers] = [null, 0];
    };
    visit(
      this.text,
      {
        onObjectBegin: open,
        onArrayBegin: open,
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty(name, offset) {
          if (openValues.at(-1)!.has(name)) refuse(offset, `"${name}" appears twice`);
          openValues.at(-1)!.add(name);
        },
        onError(code, offset) {
          const problem = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
          refuse(offset, `not JSON: ${problem.toLowerCase()}`);
        },
      },
      { disallowComments: true },
    );
  }
}
