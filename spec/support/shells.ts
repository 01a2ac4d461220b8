import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { bashOf } from './conda';
import { needs, run, scratch, which } from './programs';

/** The oldest on conda-forge, and so the nearest to macOS's 3.2. */
const OLD_BASH = 'bash-4.4';

/** MORE_SHELLS adds the paths of others, parted as in PATH. */
export const SHELLS = [
  ...[
    'dash',
    'bash',
    'bash --posix',
    OLD_BASH,
    'zsh',
    'ksh',
    'mksh',
    'busybox ash',
    'yash',
    'posh',
  ],
  ...(process.env.MORE_SHELLS?.split(delimiter) ?? []),
];

/** Skips unless the shell is on PATH or can be put there. */
export function needsShell(context: Mocha.Context, shell) {
  const [name] = shell.split(' ');
  if (name !== OLD_BASH || which(name)) return needs(context, name);
  needs(context, 'micromamba');
  const directory = scratch();
  symlinkSync(bashOf('4.4'), join(directory, name));
  process.env.PATH += delimiter + directory;
}

/** The program and its flags. */
export function commandOf(shell): string[] {
  const [name, ...flags] = shell.split(' ');
  return [which(name), ...flags];
}

/** By what the shell says of itself, since it may be called sh. */
export function familyOf(shell) {
  const [program, ...flags] = commandOf(shell);
  const question = `echo "\${BASH_VERSION:+bash}\${ZSH_VERSION:+zsh}\${YASH_VERSION:+yash}\${POSH_VERSION:+posh}$KSH_VERSION"`;
  const answer = run(program, [...flags, '-c', question]).stdout.trim();
  return answer.startsWith('Version') ? 'ksh93' : /^[a-z]+$/.test(answer) ? answer : 'other';
}

/** Whether the shell goes on reading characters after LC_ALL=C, as yash and dash 0.5.13 do. */
function keepsLocale(shell) {
  const [program, ...flags] = commandOf(shell);
  const question = 'export LC_ALL=C; case $0 in ?) echo yes; esac';
  return (
    run(program, [...flags, '-c', question, 'é'], { env: { LC_ALL: 'C.UTF-8' } }).stdout !== ''
  );
}

/** It cannot where `NAME=value function` does not export NAME, which POSIX leaves open. */
export function tellsExported(shell) {
  if (/yash|ksh93/.test(familyOf(shell))) return familyOf(shell) === 'ksh93';
  const [program, ...flags] = commandOf(shell);
  const question = 'f() { export -p; }; PROBE=1 f';
  return run(program, [...flags, '-c', question]).stdout.includes('PROBE');
}

function isText(args, locale) {
  const decoder = new TextDecoder(locale.split('.')[1] ?? 'utf-8', { fatal: true });
  try {
    // Node reads as private characters some pairs that the C library refuses.
    return args.every((word) => !/\p{Co}/u.test(decoder.decode(Buffer.from(word, 'latin1'))));
  } catch {
    return false;
  }
}

/** Whether it matters that a byte above 127 may be part of a character. */
const needsBytes = (args) =>
  /(^|\0)(-(?!-)[^\0]*|(--|-[^\0]*W\0)[^\0=]*)[\x80-\xff]|csh.*[\x80-\xff]/s.test(args.join('\0'));

/** Whether the shell can give util-linux's answer to some words in a locale. */
export function possibleIn(shell) {
  const [family, readsCharacters] = [familyOf(shell), keepsLocale(shell)];
  // These garble a word that is not text in the locale, before any function gets it.
  const needsText = (locale) =>
    family === 'yash' || (family === 'ksh93' && !/^C$|UTF/.test(locale));
  // In Big5 and its kin, a character of the optstring may end in what util-linux takes for a letter.
  const hidesLetter = (args, locale) =>
    !/^C$|UTF/.test(locale) && /[\x80-\xff][@-~]/.test(args.join('\0').split('\0--\0')[0]);
  return (args, locale) =>
    !(readsCharacters && (needsBytes(args) || hidesLetter(args, locale))) &&
    (!needsText(locale) || isText(args, locale));
}
