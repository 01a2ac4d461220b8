// Helpers for script text. A script is held as a byte string, in which each character stands for
// one byte (Node's latin1 encoding), so that reading and writing it never changes a byte.
import { decode, encode } from '../../command/bytes';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';

/** Decodes a byte string as UTF-8. Invalid bytes are preserved. */
export const fromByteString = (bytes: string): string => decode(Buffer.from(bytes, 'latin1'));

export const toByteString = (text: string): string => encode(text).toString('latin1');

/** Splits text into lines, each with its line ending. */
export const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

export const lineEndingOf = (line: string): string => (line.endsWith('\r\n') ? '\r\n' : '\n');

export const withoutLineEnding = (line: string): string => line.replace(/\r?\n$/, '');

export const byteOrderMarkOf = (text: string): string =>
  text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';

export const withoutByteOrderMark = (text: string): string =>
  text.slice(byteOrderMarkOf(text).length);

export const isBlank = (line: string): boolean => /^[ \t]*\r?\n$/.test(withoutByteOrderMark(line));

export const isComment = (line: string): boolean => /^[ \t]*#/.test(withoutByteOrderMark(line));

export const isBinary = (text: string): boolean => /^[^\n\0]*\0/.test(text);
