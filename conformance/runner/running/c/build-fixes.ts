// The automatic fixes for the usual reasons why a real getopt.c does not build on its own.
import { missingHeaderIn } from './build-errors';
import type { Guard } from './build-errors';
import type { Language } from '../toolchain';

/** A change to how the user's files are compiled. It never edits those files. */
export interface BuildFix {
  /** This completes the sentence "Built with ...", and identifies the fix. */
  readonly description: string;
  readonly flags?: readonly string[];
  /** If present, the flags apply only to files in this language. */
  readonly language?: Language;
  readonly linkFlags?: readonly string[];
  /** A generated header, which is found through -I, or is included before the user's files. */
  readonly header?: { name: string; lines: readonly string[]; isIncludedFirst?: boolean };
  /** A guess is kept only if it removes an error. */
  readonly isGuess?: boolean;
}

const STANDARD_HEADERS = ['stdio.h', 'stdlib.h', 'string.h'].map((name) => `#include <${name}>`);

function prelude(description: string, name: string, lines: readonly string[]): BuildFix {
  return { description, header: { name: `glc-${name}.h`, lines, isIncludedFirst: true } };
}

function stubHeader(name: string): BuildFix {
  return { description: `an empty ${name}`, header: { name, lines: [] } };
}

function withFlag(flag: string, language?: Language): BuildFix {
  return { description: flag, flags: [flag], ...(language && { language, isGuess: true }) };
}

/** Definitions for macros of other platforms that do not affect how options are parsed. */
const PLATFORM_MACROS = [
  ...['__declspec(x)=', '__cdecl=', '__stdcall=', 'WINAPI='],
  ...['__RCSID(x)=', '__FBSDID(x)=', '__SCCSID(x)=', '_DIAGASSERT(x)=', 'DEF_WEAK(x)='],
  ...['__weak_alias(x,y)=', '__unused=', '__UNCONST(x)=((void*)(x))', '__P(x)=x', 'PARAMS(x)=x'],
  ...['_(x)=(x)', 'gettext(x)=(x)', '_GL_UNUSED=', 'ATTRIBUTE_UNUSED=', '_GL_ARG_NONNULL(x)='],
  ...['__lctrans_cur(x)=(x)', 'FLOCK(x)=', 'FUNLOCK(x)=', 'libc_hidden_def(x)='],
  'weak_alias(x,y)=extern __typeof(x) y __attribute__((weak,alias(#x)))',
];

function macroFixes(output: string): BuildFix[] {
  return PLATFORM_MACROS.flatMap((definition) => {
    const name = /^\w+/.exec(definition)![0];
    // A compiler quotes whole source lines, in which these two names are common and harmless.
    const pattern = name === '_' || name === 'gettext' ? `[\`']${name}'` : `\\b${name}\\b`;
    if (!new RegExp(pattern).test(output)) return [];
    return [{ description: `a stand-in for ${name}`, flags: [`-D${definition}`] }];
  });
}

const FIXES_BY_MESSAGE: [RegExp, BuildFix][] = [
  [
    /(conflicting types for|redefinition of|conflicting declaration of|ambiguating new declaration of|declaration of) .*\b(getopt\w*|option|opt(arg|ind|err|opt))\b(?<!function .\w+)/,
    {
      description: "the system's getopt declarations hidden",
      flags: ['-D_GETOPT_CORE_H', '-D_GETOPT_EXT_H', '-D_GETOPT_POSIX_H'],
      isGuess: true,
    },
  ],
  [
    /(undefined|incomplete)( \w+)* (type )?.(const )?(struct )?option\b/,
    prelude('the standard struct option', 'option', [
      'struct option { const char *name; int has_arg; int *flag; int val; };',
    ]),
  ],
  [
    /error: .*'(no|required|optional)_argument'/,
    {
      description: 'the standard values of has_arg',
      flags: ['-Dno_argument=0', '-Drequired_argument=1', '-Doptional_argument=2'],
    },
  ],
  [
    /error: .*('opt(arg|ind|err|opt|reset)' (undeclared|was not)|undeclared identifier 'opt[a-z]+')/,
    prelude("declarations of getopt's variables", 'variables', [
      'extern char *optarg;',
      'extern int optind, opterr, optopt, optreset;',
    ]),
  ],
  [
    /error: (?=.*(undeclared|unknown type|implicit|not declared)).*'(NULL|EOF|stderr|size_t|fprintf|getenv|str(?!uct)[a-z]+)'/,
    prelude('the standard headers', 'standard', STANDARD_HEADERS),
  ],
  [
    /[`']getprogname'/,
    prelude('a stand-in for getprogname', 'progname', [
      'extern char *__progname;',
      '#define getprogname() __progname',
    ]),
  ],
  [
    /undefined reference to/,
    {
      description: 'unused functions left out',
      flags: ['-ffunction-sections', '-fdata-sections'],
      linkFlags: ['-Wl,--gc-sections'],
      isGuess: true,
    },
  ],
];

/** Old files need an old standard, as for `int getopt();`, and some new files need a new one. */
const STANDARDS: Record<Language, string[]> = {
  c: ['gnu17', 'gnu89', 'gnu2x'],
  'c++': ['gnu++20', 'gnu++14', 'gnu++2b'],
};

/** Returns the fixes to try for the output of a compiler or a linker, the most likely first. */
export function fixesForOutput(output: string, languages: readonly Language[]): BuildFix[] {
  const header = missingHeaderIn(output);
  // A name such as ../config.h would put the stub outside the temporary directory.
  if (header) return /^\/|\.\.\//.test(header) ? [] : [stubHeader(header)];
  const standards = languages.flatMap((language) =>
    STANDARDS[language].map((standard) => withFlag(`-std=${standard}`, language)),
  );
  return [
    ...macroFixes(output),
    ...FIXES_BY_MESSAGE.filter(([pattern]) => pattern.test(output)).map(([, fix]) => fix),
    ...(output.includes('undefined reference to') ? [] : standards),
  ];
}

/** Returns the fixes to try for a file whose getopt is disabled by these conditions. */
export function fixesForGuards(guards: readonly Guard[]): BuildFix[] {
  const conditions = guards
    .map(({ directive }) => directive.replace(/\/[*/].*/, ''))
    .map((directive) => directive.replace(/^#\s*ifndef/, '!').replace(/^#\s*if(def)?/, ''))
    .join(' ');
  // Copies of glibc's getopt disable themselves when they detect glibc.
  const fixes = conditions.includes('ELIDE_CODE') ? [stubHeader('gnu-versions.h')] : [];
  for (const macro of conditions.match(/__GNU_LIBRARY__|__GLIBC__/g) ?? []) {
    fixes.push(prelude(`${macro} undefined`, macro, [...STANDARD_HEADERS, `#undef ${macro}`]));
  }
  const terms = conditions.replace(/\bdefined\b|[()]/g, ' ').matchAll(/(!?)\s*\b([A-Za-z_]\w*)/g);
  for (const [, negation, macro] of terms) {
    // _LIBC is only for building glibc itself.
    if (negation === '' && macro !== '_LIBC') fixes.push(withFlag(`-D${macro}`));
  }
  return fixes;
}

/** Returns the compiler flags for these fixes, whose headers are in `headerDirectory`. */
export function flagsOf(
  fixes: readonly BuildFix[],
  language: Language,
  headerDirectory: string,
): string[] {
  const flags = fixes.flatMap((fix) => [
    ...((fix.language ?? language) === language ? (fix.flags ?? []) : []),
    ...(fix.header?.isIncludedFirst ? ['-include', fix.header.name] : []),
  ]);
  return fixes.some(({ header }) => header) ? [`-I${headerDirectory}`, ...flags] : flags;
}
