// Reads a JSON file in any usual encoding, and reports an error with its line and column.
import { printParseErrorCode, visit } from 'jsonc-parser';
import type { JSONPath, JSONVisitor } from 'jsonc-parser';
import { closeSync, openSync, readSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../../lib/host/message-of';
import { UsageError } from './errors';
import { describeValidationError, validate } from './schemas';
import type { ValidationError, SchemaName } from './schemas';
import { printable } from './phrasing';

const MAX_MEBIBYTES = 64;
const MAX_DEPTH = 64;
/** This limits arrays and objects in one case, since each takes far more memory than its text. */
const MAX_CONTAINERS = 1_000_000;
/** In a larger file each case is checked as it ends, so that an invalid one is rejected early. */
const LARGE_FILE_LENGTH = 2 ** 20;

/** Counts the bytes while it reads, because a pipe or a device does not report a size. */
function readBounded(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.alloc(2 ** 16);
    const chunks: Buffer[] = [];
    for (let size = 0; size <= MAX_MEBIBYTES * 2 ** 20; size += chunks.at(-1)!.length) {
      const count = readSync(file, buffer);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    }
    throw new Error(`it is larger than the limit of ${MAX_MEBIBYTES} MiB`);
  } finally {
    closeSync(file);
  }
}

/** JSON starts with an ASCII character, so a zero byte means UTF-16 even without a BOM. */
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
    this.checkSyntax(schema === 'cases' && this.text.length > LARGE_FILE_LENGTH);
    this.content = JSON.parse(this.text) as Content;
    const error = validate(schema, this.content);
    if (error !== null) this.reject(error);
  }

  reject(error: ValidationError): never {
    const rejectAt = (offset: number): never =>
      this.rejectAt(this.text.slice(0, offset), describeValidationError(error));
    const rejectIfAtPath = (offset: number, pathOf: () => JSONPath): void => {
      if (isDeepStrictEqual(pathOf(), error.path)) rejectAt(offset);
    };
    const open: JSONVisitor['onArrayBegin'] = (offset, _length, _line, _column, pathOf) =>
      rejectIfAtPath(offset, pathOf);
    visit(this.text, {
      onObjectBegin: open,
      onArrayBegin: open,
      onLiteralValue: (_value, offset, _length, _line, _column, pathOf) =>
        rejectIfAtPath(offset, pathOf),
    });
    return rejectAt(0);
  }

  private checkCase(text: string, index: number): void {
    const error = validate('cases', { formatVersion: 2, topic: 'any', cases: [JSON.parse(text)] });
    if (error !== null) this.reject({ ...error, path: error.path.with(1, index) });
  }

  private rejectAt(textBefore: string, problem: string): never {
    const lines = textBefore.split(/\r\n|\r|\n/);
    const position = `${this.path}:${lines.length}:${lines.at(-1)!.length + 1}`;
    throw new UsageError(printable(`${position}: ${problem}`));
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
      return this.rejectAt(before, `not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
    }
  }

  /** JSON.parse reports no line number, and silently drops a member whose name is repeated. */
  private checkSyntax(checksCases: boolean): void {
    const reject = (offset: number, problem: string): never =>
      this.rejectAt(this.text.slice(0, offset), problem);
    const openValues: Set<string>[] = [];
    let current: { start: number; index: number } | null = null;
    let containers = 0;
    const open: JSONVisitor['onArrayBegin'] = (offset, _length, _line, _column, pathOf) => {
      openValues.push(new Set());
      containers++;
      if (openValues.length > MAX_DEPTH)
        reject(offset, `nested deeper than the limit of ${MAX_DEPTH} levels`);
      if (containers > MAX_CONTAINERS)
        reject(offset, `more than the limit of ${MAX_CONTAINERS} arrays and objects in a case`);
      const [key, index] = checksCases && openValues.length === 3 ? pathOf() : [];
      if (key === 'cases' && typeof index === 'number') current = { start: offset, index };
    };
    const close = (offset: number): void => {
      openValues.pop();
      if (current === null || openValues.length !== 2) return;
      this.checkCase(this.text.slice(current.start, offset + 1), current.index);
      current = null;
      containers = 0;
    };
    visit(
      this.text,
      {
        onObjectBegin: open,
        onArrayBegin: open,
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty(name, offset) {
          if (openValues.at(-1)!.has(name)) reject(offset, `"${name}" appears twice`);
          openValues.at(-1)!.add(name);
        },
        onError(code, offset) {
          const problem = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
          reject(offset, `not JSON: ${problem.toLowerCase()}`);
        },
      },
      { disallowComments: true },
    );
  }
}
