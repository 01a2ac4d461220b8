// Writes a standalone program that reproduces one failure, for a bug report. The program is valid
// as C89 and as C++, and compiles without the usual warnings.
import { posix } from 'node:path';
import type { ScanInput } from '../../protocol';
import type { Suite } from '../cases/case';
import { isFailure } from '../judging/results';
import type { Failure, Run } from '../judging/results';
import type { Build } from '../running/c/build-adapter';
import { flagsOf } from '../running/c/build-fixes';
import { compilerFor } from '../running/toolchain';
import { C_FUNCTIONS } from '../running/c/symbol-names';
import { RENAMED_MAIN, includeLine } from '../running/c/translation-unit';
import { printable, shellWord } from '../support/phrasing';
import { LOCAL_NAMES, scanCode } from './c-scan-loop';
import { describeDifference } from './describe-difference';

const HEADER_DIRECTORY = 'getopt-stubs';
/** C89 only guarantees string literals of about this length. */
const MAX_PORTABLE_LINE = 500;

/** Returns the shell commands that create the build's generated headers. */
function headerCommands({ fixes }: Build): string[] {
  return fixes
    .flatMap(({ header }) => header ?? [])
    .map(({ name, lines }) => {
      const path = posix.join(HEADER_DIRECTORY, name);
      const print = ['printf', '%s\\n', ...lines].map(shellWord).join(' ');
      return `mkdir -p ${posix.dirname(path)} && ${print} >${path}`;
    });
}

function buildAndRunCommand(input: ScanInput, failure: Failure, build: Build): string {
  const { language } = build.unit;
  const words = [
    ...compilerFor(language),
    ...build.flags,
    ...flagsOf(build.fixes, language, HEADER_DIRECTORY),
    ...build.fixes.flatMap(({ linkFlags = [] }) => linkFlags),
  ];
  // Whether a memory error crashes depends on the layout of memory, unless a sanitizer checks it.
  const hasSanitizer = words.some((word) => word.startsWith('-fsanitize='));
  if (failure.kind === 'crash' && !hasSanitizer) words.push('-fsanitize=address');
  words.push(...build.separateFiles, language === 'c' ? 'bug.c' : 'bug.cpp');
  const run = `${input.posixlyCorrect ? 'POSIXLY_CORRECT=1 ' : ''}./a.out`;
  return [...headerCommands(build), words.map(shellWord).join(' '), run].join(' && ');
}

/** Separates the characters that would end the comment, nest another, or form a trigraph. */
function comment(lines: readonly string[]): string {
  return `/* ${lines
    .map(printable)
    .join('\n   ')
    .replace(/[/?](?=[*?])|\*(?=\/)/g, '$& ')} */`;
}

function reproducerFor(input: ScanInput, failure: Failure, suite: Suite, build: Build): string {
  const { unit, names } = build;
  const differences = failure.status === 'failed' ? failure.differences : [];
  const heading = comment([
    buildAndRunCommand(input, failure, build),
    failure.cause,
    ...differences.map((difference) => describeDifference(difference, suite)),
  ]);
  const includes = unit.paths.map(includeLine);
  const setsEnvironment = input.changes?.some((change) => change.posixlyCorrect !== undefined);
  const printInitialValues =
    input.habits?.includes('first-values') &&
    `  printf("optind=%d opterr=%d\\n", ${names.optind}, ${names.opterr ?? 1});`;
  const unusedFunctions = C_FUNCTIONS.filter(
    (name) => name !== input.function && unit.staticFunctions.has(names[name]!),
  );
  const { declarations, statements } = scanCode(input, build);
  const ignore = (warning: string): string => `#pragma GCC diagnostic ignored "-W${warning}"`;
  const lines = [
    heading,
    setsEnvironment && '#ifndef _GNU_SOURCE\n#define _GNU_SOURCE\n#endif',
    ...(unit.definedSymbols.has(RENAMED_MAIN)
      ? ['#define main unused_main', ...includes, '#undef main']
      : includes),
    '#include <stdio.h>',
    setsEnvironment && '#include <stdlib.h>',
    statements.some((line) => /\b(strlen|memcpy)\(/.test(line)) && '#include <string.h>',
    declarations.some((line) => line.length > MAX_PORTABLE_LINE) && ignore('overlength-strings'),
    LOCAL_NAMES.some((name) => unit.definedSymbols.has(name)) && ignore('shadow'),
    ...build.suppliedVariables,
    'int main(void) {',
    ...declarations,
    ...unusedFunctions.map((name) => `  (void)${names[name]};`),
    printInitialValues,
    ...statements,
    printInitialValues,
    '  return 0;',
    '}',
  ];
  return lines.filter(Boolean).join('\n');
}

/** Adds a program to each failure of a run of this build. */
export function withReproducers(run: Run, build: Build): Run {
  const results = run.results.map((result) =>
    isFailure(result)
      ? { ...result, program: reproducerFor(result.input as ScanInput, result, run.suite, build) }
      : result,
  );
  return { ...run, results };
}
