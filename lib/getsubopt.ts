import { checkStrings, reject } from './validate';

/** One scan of a list such as `ro,uid=5`. Iterating yields a result for each item, even -1. */
export interface SuboptionParser extends Iterable<number> {
  /** One C call: the index of the next item's name in `tokens`, or -1 if it is not there. */
  getsubopt(): number;
  /** C's `*optionp`: the items still to come. The list is finished when this is empty. */
  rest: string;
  /** C's `*valuep`: the text after the first `=`, or null; for an unknown name, the whole item. */
  value: string | null;
}

type Tokens = readonly (string | null)[];

class SuboptionScanner implements SuboptionParser {
  value: string | null = null;

  constructor(
    public rest: string,
    private readonly tokens: Tokens,
  ) {}

  getsubopt(): number {
    if (this.rest === '') return -1;
    const [item, rest] = splitAtFirst(this.rest, ',');
    const [name, value] = splitAtFirst(item, '=');
    const index = this.tokens.indexOf(name);
    this.rest = rest ?? '';
    this.value = index === -1 ? item : value;
    return index;
  }

  *[Symbol.iterator](): Iterator<number> {
    while (this.rest !== '') yield this.getsubopt();
  }
}

function splitAtFirst(text: string, separator: string): [string, string | null] {
  const index = text.indexOf(separator);
  return index === -1 ? [text, null] : [text.slice(0, index), text.slice(index + 1)];
}

/** Scans the argument of `-o ro,uid=5`. A null ends `tokens`, as in C, and is not required. */
export function getsubopt(options: string, tokens: Tokens): SuboptionParser {
  if (typeof options !== 'string') reject('options', 'a string', options);
  const end = Array.isArray(tokens) ? tokens.indexOf(null) : -1;
  const names = end === -1 ? tokens : tokens.slice(0, end);
  checkStrings('tokens', names, 0);
  return new SuboptionScanner(options, names);
}
