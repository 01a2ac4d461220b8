// One of the user's files as the compiler sees it: its macros, and the symbols of its object file.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../support/errors';
import { compilerFor, runTool, temporaryDirectory } from '../toolchain';
import { isClang, languageOf, runCompiler, unsupportedCompiler } from './compiler';
import type { Language } from '../toolchain';

/** The file's own `main` is renamed to this, so that it does not conflict with the driver's. */
export const RENAMED_MAIN = 'glc_main';

const EXPANSION_MARKER = 'glc_expands';

export function includeLine(path: string): string {
  if (/["\n]/.test(path)) throw new UsageError(`C cannot include a file named '${path}'`);
  return `#include "${path}"`;
}

export class TranslationUnit {
  readonly definedSymbols = new Set<string>();
  readonly staticFunctions = new Set<string>();
  readonly undefinedSymbols = new Set<string>();
  readonly language: Language;
  private readonly compiler: string[];
  private readonly directory = temporaryDirectory();

  /** `paths` lists the headers first, and then the source files. */
  constructor(
    readonly paths: readonly string[],
    flagsFor: (language: Language) => readonly string[],
  ) {
    this.language = languageOf(paths.at(-1)!);
    this.compiler = [...compilerFor(this.language), ...flagsFor(this.language), '-w'];
    // Nothing calls the static functions yet, so the compiler must be told to keep them.
    const keepUnused = isClang(this.language) ? '-femit-all-decls' : '-fkeep-inline-functions';
    this.readSymbols(this.compile('', '-O0', '-fno-lto', keepUnused));
  }

  /** Compiles the files followed by `extraCode`, and returns the path of the object file. */
  compile(extraCode: string, ...flags: string[]): string {
    const object = join(this.directory, 'unit.o');
    runCompiler([...this.compiler, ...flags, '-c', '-o', object, this.writeSource(extraCode)]);
    return object;
  }

  /** Returns the preprocessed code, and what each name expands to at the end of that code. */
  expand(names: readonly string[]): { code: string; expansions: Map<string, string> } {
    const source = this.writeSource(names.map((name) => `${EXPANSION_MARKER} ${name}`).join('\n'));
    const output = join(this.directory, 'unit.i');
    writeFileSync(output, '');
    runCompiler([...this.compiler, '-E', '-P', '-o', output, source]);
    const [code, ...texts] = readFileSync(output, 'utf8').split(EXPANSION_MARKER);
    if (texts.length !== names.length) throw unsupportedCompiler(this.language);
    return { code, expansions: new Map(names.map((name, index) => [name, texts[index].trim()])) };
  }

  private readSymbols(object: string): void {
    const demangle = this.language === 'c' ? [] : ['-C'];
    const listing = runTool([process.env.NM || 'nm', '-P', ...demangle, object]);
    for (const [, symbol, type] of listing.matchAll(/^([^\s(]+).*? ([A-Za-z])(?: |$)/gm)) {
      // Systems decorate some names: _getopt$UNIX2003 on macOS, __posix_getopt in glibc's header.
      const name = symbol.replace(process.platform === 'darwin' ? /^_|\$.*/g : /^__posix_/, '');
      if (/[Uwv]/.test(type)) this.undefinedSymbols.add(name);
      else this.definedSymbols.add(name);
      if (type === 't') this.staticFunctions.add(name);
    }
  }

  private writeSource(extraCode: string): string {
    const path = join(this.directory, this.language === 'c' ? 'unit.c' : 'unit.cpp');
    const includes = this.paths.map((each) => includeLine(resolve(each)));
    writeFileSync(path, [`#define main ${RENAMED_MAIN}`, ...includes, extraCode, ''].join('\n'));
    return path;
  }
}
