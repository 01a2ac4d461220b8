// Runs the user's C or C++ compiler, and checks that it is supported.
import { UsageError } from '../../support/errors';
import { compilerFor, runTool } from '../toolchain';
import type { Language } from '../toolchain';

export function languageOf(path: string): Language {
  return /\.(C|cc|[ch](pp|xx|\+\+)|hh)$/.test(path) ? 'c++' : 'c';
}

/** Runs a compiler in the C locale, because the build fixes match its English messages. */
export function runCompiler(command: readonly string[]): string {
  return runTool(command, { LC_ALL: 'C' });
}

export function unsupportedCompiler(language: Language): UsageError {
  const variable = language === 'c' ? 'CC' : 'CXX';
  return new UsageError(
    `'${compilerFor(language).join(' ')}' is not supported; set ${variable} to a compiler that accepts GCC's options and builds programs for this system`,
  );
}

const versionTexts = new Map<Language, string>();

export function isClang(language: Language): boolean {
  const text = versionTexts.get(language) ?? runCompiler([...compilerFor(language), '--version']);
  versionTexts.set(language, text);
  // In Microsoft's mode the same options have other meanings, and some write files.
  if (/^Target: .*msvc/m.test(text)) throw unsupportedCompiler(language);
  return text.includes('clang');
}
