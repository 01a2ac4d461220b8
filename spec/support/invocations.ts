// Generated calls of getopt(1). Each character of a word stands for one byte.
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NAMES, optstrings, strayWords as word } from '../../conformance/runner/cases/generators';
import { decode, encode } from '../../lib/command/bytes';
import { runGetopt } from '../../lib/command/run';
import { run, scratch } from './programs';
import { oneOf, rarely, textOf } from './random';

const optstring = optstrings();

export const NASTY = [
  ...' \t\n\r\v\f\'"\\!$`*;&|<>(){}~#%=-ab\x01\x7f\xe9\xff\x80\xa0\x85',
  '\xc3\xa9',
  '\xef\xbf\xbd',
  '\xf0\x9f\x98\x80',
  '\xed\xb2\x80',
];

const text = textOf(NASTY, 0, 5);
const longList = fc
  .array(
    fc.tuple(
      oneOf(...NAMES, ...NAMES, ''),
      oneOf('', '', '', ':', '::', ':::'),
      oneOf(',', ',', ',', ' ', '\t', '\n', ',,', '\r'),
    ),
    { maxLength: 5 },
  )
  .map((items) => items.flat().slice(0, -1).join(''));

const withValue = (spellings, value) =>
  fc
    .tuple(oneOf(...spellings), value)
    .map(([spelling, given]) =>
      spelling.endsWith(' ') ? [spelling.trim(), given] : [spelling + given],
    );

const ownOption = fc.oneof(
  { weight: 6, arbitrary: withValue(['-l ', '-l', '--long ', '--longoptions='], longList) },
  { weight: 2, arbitrary: withValue(['-o ', '--opt ', '--options='], optstring) },
  { weight: 2, arbitrary: withValue(['-n ', '--name=', '--n '], text) },
  {
    weight: 3,
    arbitrary: withValue(['-s ', '-s', '--sh='], oneOf('sh', 'bash', 'csh', 'tcsh', 'tcsh', 'zsh')),
  },
  {
    weight: 5,
    arbitrary: oneOf(...'-a -a -a --alt -q -Q -u --u --un -qu --quiet --quiet-o'.split(' ')).map(
      (each) => [each],
    ),
  },
  {
    weight: 1,
    arbitrary: oneOf(...'-T --te -x --q --= --nope --test=1 -o -l - --unk- -:'.split(' ')).map(
      (each) => [each],
    ),
  },
);

const parameters = fc.array(
  fc.oneof(
    word,
    word,
    word,
    text.map((each) => `x${each}`),
    text.map((each) => `--file=${each}`),
  ),
  { maxLength: 7 },
);
const own = fc.array(ownOption, { maxLength: 4 });

const env = rarely(
  oneOf(
    { POSIXLY_CORRECT: '' },
    { POSIXLY_CORRECT: '1' },
    { GETOPT_COMPATIBLE: '' },
    { GETOPT_COMPATIBLE: '1', POSIXLY_CORRECT: '1' },
  ),
  {},
);

export const invocation = fc.record({
  args: fc
    .oneof(
      fc.tuple(optstring, parameters),
      fc.tuple(own, oneOf('--', '--', []), optstring, parameters),
      fc.tuple(own, oneOf('-o'), optstring, own, oneOf('--', '--', '--', []), parameters),
      fc.tuple(own, oneOf('-o'), optstring, oneOf('-l'), longList, oneOf('--'), parameters),
    )
    .map((parts) => parts.flat(3)),
  env,
});

/** Characters of UTF-8, then of Big5, GBK and Shift JIS, some of which end in \\, [, | or `. */
const WIDE = [
  '\xc3\xa9',
  '\xe2\x80\x93',
  '\xb3\x5c',
  '\xa4\x5b',
  '\x95\x5c',
  '\x83\x7c',
  '\x81\x60',
];

/** With bytes above 127 in options, names and values. */
function wideInvocations(characters) {
  const piece = textOf([...characters, ...characters, ..."ab'\\ *"], 1, 3);
  const name = textOf([...characters, 'a'], 1, 3);
  const declared = (item, joint) =>
    fc
      .array(fc.tuple(item, oneOf('', '', ':', '::')), { maxLength: 4 })
      .map((items) => items.map((each) => each.join('')).join(joint));
  const parameter = fc
    .oneof(
      fc.tuple(oneOf('', '-', '-a', '-ab', '--file='), piece),
      fc.tuple(
        oneOf('--', '-W'),
        name,
        rarely(
          piece.map((each) => `=${each}`),
          '',
        ),
      ),
    )
    .map((parts) => parts.join(''));
  const args = fc.tuple(
    oneOf([], [], [], '-a', '-u', '-stcsh'),
    piece.map((each) => ['-n', each]),
    declared(oneOf(...characters, 'a', 'b'), '').map((letters) => ['-o', `ab:W;${letters}`]),
    declared(name, ',').map((names) => ['-l', `file:,${names}`, '--']),
    fc.array(parameter, { maxLength: 5 }),
  );
  return fc.record({ args: args.map((parts) => parts.flat()), env });
}

export const wideInvocation = wideInvocations(WIDE);
export const utf8Invocation = wideInvocations(WIDE.slice(0, 2));

/** Spells any bytes for bash. */
export const bashWord = (bytes) =>
  `$'${[...bytes].map((byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`).join('')}'`;

/** Runs each invocation of the `getopt` in `directory`. Node could not pass such bytes itself. */
export function runThroughBash(directory, invocations) {
  const script = join(scratch(), 'script');
  const lines = invocations.map(({ args, env }) => {
    const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
    const command = [...variables, 'getopt', ...args.map(bashWord)].join(' ');
    return `(${command}); printf '\\0%d\\0' $?; printf '\\0' >&2\n`;
  });
  writeFileSync(script, lines.join(''));
  const env = { PATH: `${directory}:${process.env.PATH}` };
  const result = run('bash', [script], { env, encoding: 'latin1' });
  const [outputs, errors] = [result.stdout.split('\0'), result.stderr.split('\0')];
  return invocations.map((_, index) => ({
    stdout: outputs[2 * index],
    stderr: errors[index],
    status: Number(outputs[2 * index + 1]),
  }));
}

/** The answer of the TypeScript command. */
export function runInProcess({ args, env }, name = 'getopt') {
  const words = args.map((word) => decode(Buffer.from(word, 'latin1')));
  const { stdout, stderr, status } = runGetopt([name, ...words], env);
  const bytes = (text) => encode(text).toString('latin1');
  return { stdout: bytes(stdout), stderr: bytes(stderr), status };
}
