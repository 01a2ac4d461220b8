import { SUBOPTION_READERS } from './dialects/suboptions';
import { checkStrings, reject } from './host/reject';
import { checkSettings } from './scanner/settings';
import type { DialectName, Settings } from './types';

/** One scan of a list such as `ro,uid=5`. Iterating yields a result for each item, even -1. */
export interface SuboptionParser extends Iterable<number> {
  /** One C call: the index of the next item's name in `tokens`, or -1 if it is not there. */
  getsubopt(): number;
  /** C's `*optionp`: the items still to come. The list is finished when this is empty. */
  rest: string;
  /** C's `*valuep`: the text after the first `=`, or null. For an unknown name, dialects differ. */
  value: string | null;
  /** The name of the item just read, known or not; null if there was no item. */
  suboptarg: string | null;
}

class SuboptionScanner implements SuboptionParser {
  value: string | null = null;
  suboptarg: string | null = null;

  constructor(
    public rest: string,
    private readonly tokens: readonly string[],
    private readonly dialect: DialectName,
  ) {}

  getsubopt(): number {
    const {
      index,
      name,
      value = this.value,
      rest,
    } = SUBOPTION_READERS[this.dialect](this.rest, this.tokens);
    [this.suboptarg, this.value, this.rest] = [name, value, rest];
    return index;
  }

  *[Symbol.iterator](): Iterator<number> {
    while (this.rest !== '') yield this.getsubopt();
  }
}

/** Scans the argument of `-o ro,uid=5`. A null or 0 ends `tokens`, as in C, and is not required. */
export function getsubopt(
  options: string,
  tokens: readonly (string | null | 0)[],
  settings: Pick<Settings, 'dialect'> = {},
): SuboptionParser {
  if (typeof options !== 'string') reject('options', 'a string', options);
  const end = Array.isArray(tokens)
    ? tokens.findIndex((token) => token === null || token === 0)
    : -1;
  const names = end === -1 ? tokens : tokens.slice(0, end);
  checkStrings('tokens', names, 0);
  checkSettings(settings);
  return new SuboptionScanner(options, names as string[], settings.dialect ?? 'gnu');
}
