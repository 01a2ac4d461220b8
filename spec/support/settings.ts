// What a script may have done to its shell before it calls getopt.
import fc from 'fast-check';
import { oneOf } from './random';

export const LOCALES = [
  'C',
  'C.UTF-8',
  'en_US.UTF-8',
  'zh_TW.BIG5',
  'zh_CN.GBK',
  'ja_JP.SHIFT_JIS',
];

const printing = (names) => names.map((name) => `${name}() { echo "my ${name}"; }`).join('; ');
const EVERYDAY_NAMES = 'name word output command operands letters option rest out row i'.split(' ');

/** Of each list, one or none is drawn. */
const EVERYWHERE = [
  ['set -euafC', 'set -e', 'set -u', 'set -v'],
  [`IFS="a-' ,014"`, 'IFS=a', 'IFS=', 'unset IFS', 'IFS=a; readonly IFS'],
  ['readonly PATH', `readonly ${EVERYDAY_NAMES.join('=1 ')}=1`],
  [printing(['command', 'print', 'printf', 'test', 'true', 'write', 'split', 'finish'])],
  [`trap 'echo trapped' EXIT`],
];
const TRACING = ['set -x', `PS4='$((1))'; set -x`];
const BUILT_INS = ['exit', 'return', 'shift', 'continue', 'break'];

const BY_FAMILY = {
  bash: [
    TRACING,
    ['shopt -s nocasematch extglob nullglob failglob xpg_echo', 'set -r'],
    [
      `set -E; trap 'echo trapped' ERR`,
      // bash runs this trap on its way into a function, and a restricted one a little further.
      `[[ $- = *r* ]] || set -T +vx; trap '[[ $BASH_COMMAND = getopt* || \${FUNCNAME[*]-} != *getopt* ]] || echo trapped' DEBUG`,
      `trap 'echo trapped' RETURN`,
    ],
    [`[[ -o posix ]] || eval '${printing([...BUILT_INS, 'shopt'])}'`],
  ],
  zsh: [
    TRACING,
    [
      'setopt globsubst extendedglob shwordsplit ksharrays nounset warncreateglobal errreturn',
      'setopt nocasematch nocaseglob magicequalsubst rcexpandparam allexport',
    ],
    [`trap 'echo trapped' ZERR`],
    [printing([...BUILT_INS, 'emulate'])],
  ],
  ksh93: [TRACING, [`trap 'echo trapped' ERR`]],
  // These two show some trace; see the test of tracing.
  posh: [],
  yash: [['set -o emptylastfield -o errreturn']],
  other: [TRACING],
};

export function settingsFor(family) {
  const choices = [...EVERYWHERE, ...BY_FAMILY[family]].map((list) =>
    fc.oneof(fc.constant(''), oneOf(...list)),
  );
  return fc.record({
    setUp: fc.tuple(...choices).map((lines) => lines.join('\n')),
    locale: oneOf(...LOCALES),
  });
}
