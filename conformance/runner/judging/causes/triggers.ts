// Lists the unusual things that a case's caller does. Each comes with control inputs that leave
// it out. If the parser handles the controls correctly, that one thing triggers the failure.
import type { CallingPattern, Change, Move, ScanInput } from '../../../protocol';

export interface Trigger {
  /** This completes a sentence such as "The parser crashes when ...". */
  condition: string;
  controls: ScanInput[];
}

export const PATTERN_CONDITIONS: Record<CallingPattern, string> = {
  'null-longindex': 'longindex is NULL',
  'first-values': 'the caller does not set opterr',
  constants: 'the strings and longopts are read-only',
  'kept-optarg': 'the caller keeps optarg',
  'cleared-optarg': 'the caller clears optarg before each call',
  'own-flags': 'each long option has its own flag variable',
  'spare-words': 'argv continues after argc',
  'own-stdout': 'the caller uses standard output',
  'reused-memory': 'the caller reuses the memory of optstring, longopts and argv',
};

/** An input whose JSON is longer than this was written to find a fixed-size buffer. */
const VERY_LONG = 1500;

function moveCondition(moves: readonly Move[]): string {
  if (moves.some((move) => 'reset' in move)) return 'the caller sets optreset';
  if (moves.some((move) => 'to' in move && move.to === 0)) return 'the caller sets optind to 0';
  return 'the caller changes optind between calls';
}

function changeTrigger(input: ScanInput, { after, append, ...values }: Change): Trigger {
  const [member = 'argv'] = Object.keys(values);
  const name = member === 'posixlyCorrect' ? 'POSIXLY_CORRECT' : member;
  const withoutChange = {
    ...input,
    changes: input.changes!.filter((each) => each.after !== after),
  };
  const changedFromStart = {
    ...withoutChange,
    ...values,
    argv: [...input.argv, ...(append ?? [])],
  };
  return {
    condition: `${name} changes between calls`,
    controls: [withoutChange, changedFromStart],
  };
}

function shortened(input: ScanInput): ScanInput {
  const cut = (text: string): string => text.slice(0, 20);
  const longopts = input.longopts
    ?.slice(0, 8)
    .map((entry) => ({ ...entry, name: cut(entry.name) }));
  return {
    ...input,
    optstring: cut(input.optstring),
    argv: input.argv.slice(0, 8).map(cut),
    longopts,
  };
}

export function triggersIn(input: ScanInput): Trigger[] {
  const { habits = [], moves = [], changes = [], opterr = 1, second } = input;
  const triggers: Trigger[] = [];
  function add(condition: string, ...edits: Partial<ScanInput>[]): void {
    triggers.push({ condition, controls: edits.map((edit) => ({ ...input, ...edit })) });
  }

  for (const pattern of habits) {
    add(PATTERN_CONDITIONS[pattern], { habits: habits.filter((other) => other !== pattern) });
  }
  triggers.push(...changes.map((change) => changeTrigger(input, change)));
  if (moves.length > 0) add(moveCondition(moves), { moves: [] });
  if (second) {
    const { optind, ...secondValues } = second;
    const condition = `the caller starts a second scan with optind = ${optind}`;
    add(condition, { second: undefined }, { ...secondValues, second: undefined });
  }
  if (input.longopts === null) add('longopts is NULL', { longopts: [] });
  if (input.optstring.includes('W;')) {
    add('optstring contains "W;"', { optstring: input.optstring.replaceAll('W;', '') });
  }
  if (input.argv.length === 0) add('argc is 0', { argv: ['prog'] });
  if (opterr === 0) add('opterr is 0', { opterr: 1 });
  else if (opterr !== 1) add('opterr is neither 0 nor 1', { opterr: 1 });
  const hasLongText = [input.optstring, ...input.argv].some(({ length }) => length > 60);
  if (hasLongText || JSON.stringify(input).length > VERY_LONG) {
    add('the input is very long', shortened(input));
  }
  return triggers;
}
