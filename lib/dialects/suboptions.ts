// How each C library reads one suboption from a list such as `ro,uid=5`.
import type { DialectName } from '../types';

export interface Suboption {
  /** The index of the name in `tokens`, or -1. */
  readonly index: number;
  readonly name: string | null;
  /** If this is undefined, the parser keeps the previous value. */
  readonly value: string | null | undefined;
  readonly rest: string;
}

type SuboptionReader = (list: string, tokens: readonly string[]) => Suboption;

function splitAtFirst(text: string, separator: string): [string, string | null] {
  const index = text.indexOf(separator);
  return index === -1 ? [text, null] : [text.slice(0, index), text.slice(index + 1)];
}

/** Commas separate the items, and the value of an unknown item is the whole item. */
const gnu: SuboptionReader = (list, tokens) => {
  if (list === '') return { index: -1, name: null, value: undefined, rest: '' };
  const [item, rest] = splitAtFirst(list, ',');
  const [name, value] = splitAtFirst(item, '=');
  const index = tokens.indexOf(name);
  return { index, name, value: index === -1 ? item : value, rest: rest ?? '' };
};

/** An unknown item has no value, and a token may contain an `=`. */
const musl: SuboptionReader = (list, tokens) => {
  const [item, rest] = splitAtFirst(list, ',');
  const index = tokens.findIndex((token) => item === token || item.startsWith(`${token}=`));
  const name = tokens[index] ?? splitAtFirst(item, '=')[0];
  const value = index === -1 || item === name ? null : item.slice(name.length + 1);
  return { index, name: list === '' ? null : name, value, rest: rest ?? '' };
};

/** Any run of commas, spaces and tabs separates the items, and a name may start with `=`. */
const bsd: SuboptionReader = (list, tokens) => {
  const [read, name = null, value = null] =
    /^[, \t]*(?:(.[^, \t=]*)(?:=([^, \t]*))?[, \t]*)?/s.exec(list)!;
  return { index: tokens.indexOf(name!), name, value, rest: list.slice(read.length) };
};

export const SUBOPTION_READERS: Readonly<Record<DialectName, SuboptionReader>> = {
  gnu,
  illumos: gnu,
  freebsd: bsd,
  macos: bsd,
  openbsd: bsd,
  musl,
};
