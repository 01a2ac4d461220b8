// Node turns bytes that are not UTF-8 into U+FFFD. To pass them through, each such byte travels as
// a lone surrogate, U+DC80 to U+DCFF, which no UTF-8 text can contain.
import { isUtf8 } from 'node:buffer';

const ESCAPE = 0xdc00;

/** Matches a well-formed UTF-8 sequence, as the Unicode standard defines it, or else one byte above 127. */
const SEQUENCE_OR_STRAY_BYTE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

export function decode(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(SEQUENCE_OR_STRAY_BYTE, (match) =>
      match.length === 1
        ? String.fromCharCode(ESCAPE + match.charCodeAt(0))
        : Buffer.from(match, 'latin1').toString(),
    );
}

export function encode(text: string): Buffer {
  const plain = Buffer.from(text);
  if (plain.length === text.length) return plain;
  const pieces = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    pieces.map((piece, index) =>
      index % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - ESCAPE),
    ),
  );
}

/** Decodes a list of arguments, each of which is followed by a zero byte. */
export function splitAtZeroBytes(bytes: Buffer): string[] {
  return decode(bytes).split('\0').slice(0, -1);
}

/**
 * Returns Node's arguments with their original bytes, or null if the system does not provide them.
 * `readCommandLine` returns the whole command line. It is called only if an argument has a U+FFFD.
 */
export function recoverArguments(args: string[], readCommandLine: () => Buffer): string[] | null {
  if (!args.some((word) => word.includes('\ufffd'))) return args;
  try {
    const words = splitAtZeroBytes(readCommandLine()).slice(-args.length);
    return args.every((word, index) => encode(words[index]).toString() === word) ? words : null;
  } catch {
    return null;
  }
}
