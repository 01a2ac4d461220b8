// Generates what a script may have done to its shell before it calls getopt.
import fc from 'fast-check';
import { runIn } from './compiled';
import { oneOf } from './random';
import { familyOf } from './shells';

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

/** One line or none is drawn from each list. */
const EVERYWHERE = [
  ['set -euafC', 'set -e', 'set -u', 'set -v'],
  [`IFS="a-' ,014"`, 'IFS=a', 'IFS=', 'unset IFS', 'IFS=a; readonly IFS'],
  ['readonly PATH', `readonly ${EVERYDAY_NAMES.join('=1 ')}=1`],
  [printing(['command', 'print', 'printf', 'test', 'true', 'write', 'split', 'finish'])],
  [`trap 'echo trapped' EXIT`],
];
const TRACING = ['set -x', `PS4='$((1))'; set -x`];
const BUILT_INS = ['exit', 'return', 'shift', 'continue', 'break', 'eval'];

const BY_FAMILY = {
  bash: [
    TRACING,
    ['shopt -s nocasematch extglob nullglob failglob xpg_echo', 'set -r'],
    [
      `set -E; trap 'echo trapped' ERR`,
      // bash runs this trap on its way into a function, and a restricted bash a little further.
      `[[ $- = *r* ]] || set -T +vx; trap '[[ $BASH_COMMAND = getopt* || \${FUNCNAME[*]-} != *getopt* ]] || echo trapped' DEBUG`,
      `trap 'echo trapped' RETURN`,
    ],
    [`[[ -o posix ]] || eval '${printing([...BUILT_INS, 'shopt', 'typeset'])}'`],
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
  // posh and yash trace part of the function. A separate test covers their tracing.
  posh: [],
  yash: [['set -o emptylastfield -o errreturn']],
  other: [TRACING],
};

const togglesByShell = new Map();

/**
 * Returns a command to reverse each option that the shell itself lists. It leaves out the options
 * under which no script can run, such as noexec, and those that a script cannot change.
 */
export function optionTogglesOf(shell): string[] {
  if (togglesByShell.has(shell)) return togglesByShell.get(shell);
  const family = familyOf(shell);
  const togglesFor = (listing, turnOn, turnOff) =>
    [...runIn(shell, listing).stdout.matchAll(/([\w-]+)\s+(on|off)\b/g)].map(
      ([, name, state]) => `${state === 'on' ? turnOff : turnOn} ${name}`,
    );
  const toggles = [
    ...togglesFor('set -o', 'set -o', 'set +o'),
    ...(family === 'bash' ? togglesFor('shopt', 'shopt -s', 'shopt -u') : []),
  ];
  const canRunScripts = (toggle) =>
    runIn(shell, `${toggle} && echo changed\nif (exit 1); then :; else echo ran; fi\n`).stdout ===
    'changed\nran\n';
  const leaksTrace = (toggle) => toggle === 'set -o xtrace' && /posh|yash/.test(family);
  const usable = toggles.filter((toggle) => canRunScripts(toggle) && !leaksTrace(toggle));
  togglesByShell.set(shell, usable);
  return usable;
}

/** These interfere with the other settings or with the generated script, so they are tested alone. */
const TESTED_ALONE =
  / (restricted|posix\w*|sh|(inherit-)?xtrace|functrace|extdebug|cshjunkiequotes|ignore\w*braces)$/;

export function settingsFor(shell) {
  const toggles = optionTogglesOf(shell).filter((toggle) => !TESTED_ALONE.test(toggle));
  const options = fc.subarray(toggles, { maxLength: Math.min(8, toggles.length) });
  const choices = [...EVERYWHERE, ...BY_FAMILY[familyOf(shell)]].map((list) =>
    fc.oneof(fc.constant(''), oneOf(...list)),
  );
  return fc.record({
    setUp: fc.tuple(options, ...choices).map((lines) => lines.flat().join('\n')),
    locale: oneOf(...LOCALES),
  });
}
