// The sh functions that are the same for every table, but for `p`, the prefix of their names.
import { hole, message } from './sh-text';
import type { Code } from './sh-text';

/** Spelt out, since a range depends on the locale. */
const ALPHANUMERIC = '[0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz]';

export function quoteFunction(p: string): Code {
  return [
    `${p}quote() {`,
    [
      `case $1 in *\\'*) ;; *) ${p}quoted=" '$1'"; return 0 ;; esac`,
      `${p}quoted=" '" ${p}rest=$1`,
      `while case $${p}rest in *\\'*) ;; *) break ;; esac do`,
      [`${p}quoted=$${p}quoted\${${p}rest%%\\'*}"'\\\\''"`, `${p}rest=\${${p}rest#*\\'}`],
      'done',
      `${p}quoted=$${p}quoted$${p}rest\\'`,
    ],
    '}',
  ];
}

export function unknownFunction(p: string): Code {
  const complain = (letter: string): string =>
    `${p}fail ${message({ kind: 'unknown-option', name: hole(letter) })}`;
  return [
    `${p}unknown() { # getopt complains of each byte of a character.`,
    [
      `set -- "\${${p}word%"\${${p}word#?}"}"`,
      `case $1 in ${ALPHANUMERIC})`,
      [`${complain('1')}; return 0 ;;`],
      'esac',
      `${p}status=1`,
      '(',
      [
        'LC_ALL=C',
        "case ${KSH_VERSION-} in '@(#)'*KSH*\\ R*) set +U ;; esac",
        `while case $1 in '') break ;; esac do ${complain('1%"${1#?}"')}; set -- "\${1#?}"; done`,
      ],
      ')',
    ],
    '}',
  ];
}

export function exportedFunction(p: string): Code {
  return [
    `${p}exported() { # getopt would not see the POSIXLY_CORRECT that bash sets when it is sh.`,
    [
      'if [ -n "${BASH_VERSION-}" ] && command -v compgen >/dev/null; then',
      ["compgen -e -X '!POSIXLY_CORRECT' >/dev/null"],
      'else',
      ['[ "$(: POSIXLY_CORRECT; export -p)" = "$(export POSIXLY_CORRECT; export -p)" ]'],
      'fi',
    ],
    '}',
  ];
}
