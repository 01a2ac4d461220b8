// One of the user's C files, as the compiler sees it: its macros, and the symbols of its object.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../errors';
import { compilerWith, runTool, temporaryFolder } from '../toolchain';

/** A `main` of the file's own must not clash with the driver's. */
export const OTHER_MAIN = 'glc_main';

const MARK = 'glc_expands';

export function includeLine(path: string): string {
  if (/["\n]/.test(path)) throw new UsageError(`C cannot include a file named '${path}'`);
  return `#include "${path}"`;
}

export class Unit {
  readonly defined = new Set<string>();
  readonly wanted = new Set<string>();
  private readonly folder = temporaryFolder();

  /** `paths` is the headers, and then at most one C file. */
  constructor(
    private readonly paths: readonly string[],
    private readonly flags: readonly string[],
  ) {
    // Without optimising, which would drop the static functions that nothing calls yet.
    const object = this.compile('', '-O0', '-fkeep-inline-functions', '-fno-lto', '-w');
    for (const line of runTool([process.env.NM || 'nm', '-P', object]).split('\n')) {
      const [symbol, type = 'U'] = line.trim().split(' ');
      // Systems decorate some names: _getopt$UNIX2003 on macOS, __posix_getopt in glibc's header.
      const name = (process.platform === 'darwin' ? symbol.slice(1) : symbol).replace(
        /^__posix_|\$.*/g,
        '',
      );
      (/[Uwv]/.test(type) ? this.wanted : this.defined).add(name);
    }
  }

  /** Returns the object's path. */
  compile(tail: string, ...flags: string[]): string {
    const object = join(this.folder, 'unit.o');
    runTool(compilerWith(...this.flags, ...flags, '-c', '-o', object, this.save(tail)));
    return object;
  }

  /** The code after preprocessing, and what each name stands for at its end. */
  expand(names: readonly string[]): { code: string; meanings: Map<string, string> } {
    const source = this.save(names.map((name) => `${MARK} ${name}`).join('\n'));
    const [code, ...texts] = runTool(compilerWith(...this.flags, '-E', '-P', source)).split(MARK);
    return { code, meanings: new Map(names.map((name, index) => [name, texts[index].trim()])) };
  }

  private save(tail: string): string {
    const path = join(this.folder, 'unit.c');
    const includes = this.paths.map((each) => includeLine(resolve(each)));
    writeFileSync(path, [`#define main ${OTHER_MAIN}`, ...includes, tail, ''].join('\n'));
    return path;
  }
}
