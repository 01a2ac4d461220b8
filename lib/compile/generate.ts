// The sh function for a call, and its helpers that depend on the table. `p` is the prefix of their names.
import { no_argument, required_argument } from '../has-arg';
import { LONG_OPTION_FOLLOWS } from '../scanner/optstring';
import type { Policy } from '../scanner/rules';
import type { Call } from './call';
import { exportedFunction, quoteFunction, unknownFunction } from './helpers';
import { meaningsOf } from './meanings';
import type { Abbreviations, Letter, Meanings, Reading } from './meanings';
import { hole, linesOf, literal, message, template } from './sh-text';
import type { Code } from './sh-text';

class Generator {
  private readonly p: string;
  private readonly meanings: Meanings;

  constructor(private readonly call: Call) {
    this.p = `${call.functionName}_`;
    this.meanings = meaningsOf(call);
  }

  code(): Code {
    return [
      ...this.main(),
      ...this.cluster(),
      ...this.short(),
      ...this.long(),
      ...quoteFunction(this.p),
      ...this.fail(),
      ...unknownFunction(this.p),
      ...(this.readsEnvironment ? exportedFunction(this.p) : []),
    ];
  }

  private hasLetter(isWanted: (meaning: Letter, letter: string) => boolean): boolean {
    const { usual, strict } = this.meanings;
    return [...usual.letters, ...strict.letters].some(([letter, meaning]) =>
      isWanted(meaning, letter),
    );
  }

  /** A leading `+` already does all that POSIXLY_CORRECT would. */
  private get readsEnvironment(): boolean {
    return this.meanings.usual.policy !== 'stop';
  }

  /** One command that does what the environment calls for. */
  private either(commandFor: (reading: Reading) => string): string {
    const [usual, strict] = [this.meanings.usual, this.meanings.strict].map(commandFor);
    return usual === strict
      ? usual
      : `case $${this.p}strict in 1) ${strict} ;; *) ${usual} ;; esac`;
  }

  private main(): Code {
    const { p, call, meanings } = this;
    const append = (list: string): string => `${p}${list}=$${p}${list}$${p}quoted`;
    const stop = `${append('args')} ${p}state=args`;
    const atOperand: Record<Policy, Code> = {
      permute: [append('args'), `case $${p}strict in 1) ${p}state=args ;; esac ;;`],
      return: [`case $${p}strict in`, `1) ${stop} ;;`, `*) ${append('out')} ;;`, 'esac ;;'],
      stop: [`${stop} ;;`],
    };
    const loneLetters = meanings.clusterStarts.map((letter) => literal(`:-${letter}`));
    return [
      `${call.functionName}() {`,
      [
        `${p}out='' ${p}out0='' ${p}args='' ${p}args0=''`,
        `${p}pending='' ${p}missing=''`,
        `${p}state='' ${p}status=0 ${p}count=0${this.readsEnvironment ? ` ${p}strict=0` : ''}`,
        this.readsEnvironment &&
          `case \${POSIXLY_CORRECT+set} in set) if ${p}exported; then ${p}strict=1; fi ;; esac`,
        `for ${p}word do`,
        [
          `case $${p}state:$${p}word in`,
          `:--) ${p}state=args ;;`,
          `:--*) ${p}long -- "\${${p}word#--}" ;;`,
          call.allowsSingleDash &&
            loneLetters.length > 0 &&
            `${loneLetters.join('|')}) ${p}cluster ;;`,
          `:-?*) ${p}${call.allowsSingleDash ? `long - "\${${p}word#-}"` : 'cluster'} ;;`,
          ':*)',
          [`${p}quote "$${p}word"`, ...atOperand[meanings.usual.policy]],
          `args:*) ${p}quote "$${p}word"; ${append('args')} ;;`,
          this.hasLetter(({ takes }) => takes === LONG_OPTION_FOLLOWS) &&
            `name:*) ${p}state=''; ${p}long '-W ' "$${p}word" ;;`,
          this.hasLetter(dropsArgument) && `drop:*) ${p}out=$${p}out$${p}pending ${p}state='' ;;`,
          '*)',
          [`${p}quote "$${p}word"`, `${p}out=$${p}out$${p}pending$${p}quoted ${p}state='' ;;`],
          'esac',
          '# Adding to a long text is slow, so words are added a hundred at a time.',
          `case $((${p}count += 1)) in *00)`,
          [`${p}out0=$${p}out0$${p}out ${p}out=''`, `${p}args0=$${p}args0$${p}args ${p}args='' ;;`],
          'esac',
        ],
        'done',
        `case $${p}state in ''|args) ;; *) ${p}fail "$${p}missing" ;; esac`,
        `${call.variable}="$${p}out0$${p}out --$${p}args0$${p}args"`,
        `return "$${p}status"`,
      ],
      '}',
    ];
  }

  private atLetter(letter: string, meaning: Letter | undefined): string {
    const { p } = this;
    if (meaning === undefined) return `${p}unknown`;
    const { takes, printsArgument } = meaning;
    // getopt cannot tell the option -? from an error.
    const before = letter === '?' ? `${p}status=1; ` : '';
    const printed = letter === '?' ? '' : ` -${letter}`;
    if (takes === no_argument) {
      // In `+:+`, getopt takes the prefix's colon to mean that -+ has an argument to print.
      const argument = printsArgument && letter !== '?' ? " ''" : '';
      return `${before}${p}out=${template(hole(`${p}out`) + printed + argument)}`;
    }
    const state =
      takes === LONG_OPTION_FOLLOWS ? 'name' : dropsArgument(meaning, letter) ? 'drop' : 'value';
    return `${before}${p}short ${takes} ${state} ${literal(letter)} ${literal(printed)}`;
  }

  private cluster(): Code {
    const { p } = this;
    const letters = new Set([
      ...this.meanings.usual.letters.keys(),
      ...this.meanings.strict.letters.keys(),
    ]);
    const branches = [...letters].map(
      (letter) =>
        `${literal(letter)}*) ${this.either((reading) => this.atLetter(letter, reading.letters.get(letter)))} ;;`,
    );
    return [
      `${p}cluster() {`,
      [
        'while :; do',
        [
          `${p}word=\${${p}word#?}`,
          `case $${p}word in`,
          "'') return 0 ;;",
          ...branches,
          `*) ${p}unknown ;;`,
          'esac',
        ],
        'done',
      ],
      '}',
    ];
  }

  private short(): Code {
    const { p } = this;
    if (!this.hasLetter(({ takes }) => takes !== no_argument)) return [];
    const missing = message({ kind: 'missing-argument', name: hole('3') });
    return [
      `${p}short() { # colons, state if the argument is the next word, letter, output`,
      [
        `${p}rest=\${${p}word#?} ${p}word=''`,
        `case $1:$2:$${p}rest in`,
        `[${required_argument}${LONG_OPTION_FOLLOWS}]:"$2":) ${p}state=$2 ${p}pending=$4 ${p}missing=${missing} ;;`,
        this.hasLetter(({ takes }) => takes === LONG_OPTION_FOLLOWS) &&
          `?:name:*) ${p}long '-W ' "$${p}rest" ;;`,
        this.hasLetter(dropsArgument) && `?:drop:*) ${p}out=$${p}out$4 ;;`,
        `*) ${p}quote "$${p}rest"; ${p}out=$${p}out$4$${p}quoted ;;`,
        'esac',
      ],
      '}',
    ];
  }

  private atAbbreviation({ typed, match }: Abbreviations): string {
    const { p } = this;
    const pattern = typed.map(literal).join('|');
    if (typeof match !== 'number') {
      const fault = {
        kind: 'ambiguous-option',
        dashes: hole('1'),
        typed: hole('2'),
        candidates: match,
      };
      return `${pattern}) ${p}fail ${message(fault)}; return 0 ;;`;
    }
    const { name, has_arg } = this.call.longopts[match];
    return `${pattern}) ${p}name=${template(name)} ${p}takes=${has_arg} ;;`;
  }

  private long(): Code {
    const { p, call, meanings } = this;
    const unknown = `${p}fail ${message({ kind: 'unknown-option', dashes: hole('1'), typed: hole('2') })}`;
    const starts = call.allowsSingleDash
      ? meanings.clusterStarts.map((letter) => `${literal(`-:${letter}`)}*`)
      : [];
    const atUnknown =
      starts.length === 0
        ? unknown
        : `case $1:$2 in ${starts.join('|')}) ${p}cluster ;; *) ${unknown} ;; esac`;
    const start = `${p}long() { # dashes, the rest of the word`;
    if (call.longopts.length === 0) return [start, [atUnknown], '}'];

    const about = (kind: string): string =>
      message({ kind, dashes: hole('1'), row: { name: hole(`${p}name`) } });
    const option = `$${p}out --$${p}name`;
    return [
      start,
      [
        'case ${2%%=*} in',
        ...meanings.abbreviations.map((each) => this.atAbbreviation(each)),
        `*) ${atUnknown}; return 0 ;;`,
        'esac',
        `case $${p}takes$2 in`,
        `0*=*) ${p}fail ${about('unexpected-argument')} ;;`,
        `0*) ${p}out="${option}" ;;`,
        `*=*) ${p}quote "\${2#*=}"; ${p}out="${option}$${p}quoted" ;;`,
        '1*)',
        [
          `${p}state=value ${p}pending=" --$${p}name"`,
          `${p}missing=${about('missing-argument')} ;;`,
        ],
        `*) ${p}out="${option} ''" ;;`,
        'esac',
      ],
      '}',
    ];
  }

  private fail(): Code {
    const { p, call, meanings } = this;
    const start = [`${p}fail() {`, [`${p}status=1`]];
    if (meanings.usual.isQuiet && meanings.strict.isQuiet) return [...start, '}'];
    // In a zsh function, $0 is the function.
    const line = template(`${call.name ?? hole('ZSH_ARGZERO-$0')}: ${hole('1')}`);
    return [
      ...start,
      [
        meanings.usual.isQuiet && this.either(({ isQuiet }) => (isQuiet ? 'return 0' : ':')),
        'case ${KSH_VERSION-} in',
        `'@(#)'*) print -r -- ${line} ;; # mksh has no printf of its own.`,
        `*) printf '%s\\n' ${line} ;;`,
        `esac >&2 || ${p}status=3`,
      ],
      '}',
    ];
  }
}

function dropsArgument({ takes, printsArgument }: Letter, letter: string): boolean {
  return (
    takes !== no_argument && takes !== LONG_OPTION_FOLLOWS && (letter === '?' || !printsArgument)
  );
}

/** The lines between the two markers. */
export function generate(call: Call): string[] {
  return [
    `# Generated: change the line above, then run getopt-compile --update on this file.`,
    '# shellcheck shell=sh',
    // Quoted text that looks like code, a result unused here, and what only bash or mksh reaches.
    '# shellcheck disable=SC1003,SC1078,SC1079,SC1111,SC1112,SC2016,SC2034,SC2088,SC3041,SC3044',
    ...linesOf(['{', ...new Generator(call).code(), '}']),
  ];
}
