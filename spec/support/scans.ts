// Generated tables and command lines, from small alphabets so that they collide often.
import fc from 'fast-check';
import { oneOf, rarely, textOf } from './random';

export const NAMES = [
  ...['a', 'b', 'all', 'almost', 'col', 'color', 'colour', 'file', 'files', 'force', 'W'],
  ...['__proto__', 'constructor', '-hidden', 'a=b'],
];
const LETTERS = 'aabbccff1W-+;?:=';

const letter = fc
  .tuple(oneOf(...LETTERS), oneOf('', '', '', ':', ':', '::'))
  .map((parts) => parts.join(''));

export const optstring = fc
  .tuple(
    oneOf('', '', '', '+', '-'),
    rarely(oneOf(':'), ''),
    fc.array(letter, { maxLength: 6 }),
    rarely(oneOf('W;'), ''),
  )
  .map((parts) => parts.flat().join(''));

const name = fc
  .tuple(oneOf(...NAMES), oneOf(0, 1, 2, 3, 4, 99, 99, 99), rarely(oneOf('=', '=v', '=a=b'), ''))
  .map(([full, length, value]) => full.slice(0, length) + value);

export const word = fc.oneof(
  oneOf('x', 'y', 'z', 'w', '', '-', '--', 'k=v', 'é', 'a "b"\n\\'),
  oneOf('p', 'q', 'r', '-a', '-b', '-W'),
  textOf(LETTERS + 'z', 1, 4).map((cluster) => `-${cluster}`),
  fc.tuple(oneOf('--', '--', '--', '-', '-W', ''), name).map((parts) => parts.join('')),
);

const row = fc.record({
  name: oneOf(...NAMES, ''),
  has_arg: oneOf(0, 0, 1, 2),
  flag: rarely(oneOf(true), false),
  val: oneOf('a', 'a', 97, 'f', '?', 0, 1, 256, -2),
});

const after = fc.nat(5);
const move = fc.oneof(
  fc.record({ after, by: oneOf(1, 1, -1, -1, 2, -2, -3) }),
  fc.record({ after, to: oneOf(0, 0, 1, 1, 2, 3, 99) }),
);

export const scanInput = fc
  .record({
    function: oneOf('getopt', 'getopt_long', 'getopt_long', 'getopt_long_only'),
    optstring,
    longopts: fc.array(row, { maxLength: 7 }),
    argv: fc.array(word, { maxLength: 9 }).map((words) => ['prog', ...words]),
    posixlyCorrect: rarely(oneOf(true), false),
    opterr: rarely(oneOf(0), 1),
    moves: fc.oneof(fc.constant([]), fc.array(move, { maxLength: 4 })),
  })
  .map((input) => ({ ...input, longopts: input.function === 'getopt' ? [] : input.longopts }));
