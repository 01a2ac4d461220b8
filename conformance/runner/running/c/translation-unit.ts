// One of the user's files, as the compiler sees it: its macros, and the symbols of its object.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../support/errors';
import { compilerFor, runTool, temporaryDirectory } from '../toolchain';
import type { Language } from '../toolchain';

/** A `main` of the file's own must not clash with the driver's. */
export const OTHER_MAIN = 'glc_main';

const MARK = 'glc_expands';

export function includeLine(path: string): string {
  if (/["\n]/.test(path)) throw new UsageError(`C cannot include a file named '${path}'`);
  return `#include "${path}"`;
}

export const languageOf = (path: string): Language =>
  /\.(C|cc|[ch](pp|xx|\+\+)|hh)$/.test(path) ? 'c++' : 'c';

export class TranslationUnit {
  readonly defined = new Set<string>();
  readonly statics = new Set<string>();
  readonly wanted = new Set<string>();
  readonly language: Language;
  private readonly compiler: string[];
  private readonly folder = temporaryDirectory();

  /** `paths` is the headers, and then the files of code. */
  constructor(
    readonly paths: readonly string[],
    flags: readonly string[],
  ) {
    this.language = languageOf(paths.at(-1)!);
    this.compiler = [...compilerFor(this.language), ...flags, '-w'];
    // Nothing calls the static functions yet, and they must not be dropped for that.
    const isClang = runTool([...this.compiler, '--version']).includes('clang');
    const object = this.compile(
      '',
      '-O0',
      '-fno-lto',
      isClang ? '-femit-all-decls' : '-fkeep-inline-functions',
    );
    const listing = runTool([
      process.env.NM || 'nm',
      '-P',
      ...(this.language === 'c' ? [] : ['-C']),
      object,
    ]);
    for (const [, symbol, type] of listing.matchAll(/^([^\s(]+).*? ([A-Za-z])(?: |$)/gm)) {
      // Systems decorate some names: _getopt$UNIX2003 on macOS, __posix_getopt in glibc's header.
      const name = symbol.replace(process.platform === 'darwin' ? /^_|\$.*/g : /^__posix_/, '');
      (/[Uwv]/.test(type) ? this.wanted : this.defined).add(name);
      if (type === 't') this.statics.add(name);
    }
  }

  /** Returns the object's path. */
  compile(tail: string, ...flags: string[]): string {
    const object = join(this.folder, 'unit.o');
    runTool([...this.compiler, ...flags, '-c', '-o', object, this.save(tail)]);
    return object;
  }

  /** The code after preprocessing, and what each name stands for at its end. */
  expand(names: readonly string[]): { code: string; meanings: Map<string, string> } {
    const source = this.save(names.map((name) => `${MARK} ${name}`).join('\n'));
    const [code, ...texts] = runTool([...this.compiler, '-E', '-P', source]).split(MARK);
    return { code, meanings: new Map(names.map((name, index) => [name, texts[index].trim()])) };
  }

  private save(tail: string): string {
    const path = join(this.folder, this.language === 'c' ? 'unit.c' : 'unit.cpp');
    const includes = this.paths.map((each) => includeLine(resolve(each)));
    writeFileSync(path, [`#define main ${OTHER_MAIN}`, ...includes, tail, ''].join('\n'));
    return path;
  }
}
