// Runs the mutants of one correct parser, through the driver that --source uses.
import { execFile, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { FEATURES } from '../../conformance/protocol';
import type { FunctionName, ScanInput } from '../../conformance/protocol';
import { withCallers } from '../../conformance/runner/cases/caller-generators';
import { isCommandCase } from '../../conformance/runner/cases/case';
import { generatedCase } from '../../conformance/runner/cases/generated-case';
import { sample, scanInputs } from '../../conformance/runner/cases/generators';
import { loadCases } from '../../conformance/runner/cases/load';
import { toRequest } from '../../conformance/runner/cases/request';
import { runTool, temporaryDirectory } from '../../conformance/runner/running/toolchain';
import { packageFile } from '../../lib/host/package-files';
import { mutantsOf } from './mutations';
import type { Mutant } from './mutations';

const PARSERS = packageFile('spec/fixtures/parsers');
export const FILES = { gnu: 'gnu.c', openbsd: 'bsd.c' } as const;

/** Returns the first input on which a mutant's answer differs from the original's. */
export type Probe = (program: string) => Promise<ScanInput | undefined>;

async function* linesFrom(program: string, requests: string): AsyncGenerator<string> {
  const child = spawn(program, { stdio: ['pipe', 'pipe', 'ignore'] });
  child.stdin.on('error', () => {}).end(requests);
  try {
    yield* createInterface({ input: child.stdout });
  } finally {
    child.kill('SIGKILL');
  }
}

export class MutationTest {
  readonly mutants: Mutant[];
  readonly functions: FunctionName[];
  private readonly source: string;
  private readonly directory = temporaryDirectory();
  private readonly flags: string[];
  private programCount = 0;

  constructor(
    readonly dialect: keyof typeof FILES,
    isLong: boolean,
  ) {
    this.source = readFileSync(join(PARSERS, FILES[dialect]), 'utf8');
    this.mutants = mutantsOf(this.source, isLong);
    this.functions = isLong ? ['getopt_long', 'getopt_long_only'] : ['getopt'];
    this.flags = [
      '-w',
      `-I${PARSERS}`,
      ...(isLong ? [] : ['-DNO_LONG']),
      join(this.directory, 'driver.o'),
    ];
    // The fixtures use the standard names and types, so the libc adapter can drive them.
    runTool(['cc', '-c', '-o', this.flags.at(-1)!, packageFile('conformance/adapters/libc.c')]);
  }

  /** Returns the program's path, or null if the source does not compile. */
  async build(source = this.source): Promise<string | null> {
    const program = join(this.directory, `parser-${this.programCount}`);
    this.programCount++;
    writeFileSync(`${program}.c`, source);
    return promisify(execFile)('cc', ['-o', program, `${program}.c`, ...this.flags]).then(
      () => program,
      () => null,
    );
  }

  /** Yields the handshake, and then each answer as text. */
  answersOf(program: string, inputs: readonly ScanInput[]): AsyncGenerator<string> {
    const lines = inputs.map((input) =>
      JSON.stringify(toRequest(input, this.dialect, 'messages', 0)),
    );
    return linesFrom(program, `${lines.join('\n')}\n`);
  }

  async probeWith(inputs: readonly ScanInput[]): Promise<Probe> {
    const original: string[] = [];
    for await (const line of this.answersOf((await this.build())!, inputs)) original.push(line);
    if (original.length !== inputs.length + 1) throw new Error('the original parser exited early');
    return async (program) => {
      // The handshake is the first line.
      let index = 0;
      for await (const line of this.answersOf(program, inputs)) {
        if (line !== original[index]) break;
        index++;
      }
      return inputs[Math.max(0, index - 1)];
    };
  }

  /** Returns the inputs of the cases with a trace, which expect exactly the original's answer. */
  corpusInputs(): ScanInput[] {
    return loadCases().flatMap((each) => {
      const isOurs =
        !isCommandCase(each) && each.dialects.includes(this.dialect) && each.expected.calls;
      return isOurs && this.functions.includes(each.input.function) ? [each.input] : [];
    });
  }

  fuzzInputs(count: number): ScanInput[] {
    const features = FEATURES.filter((each) => each !== 'optreset' || this.dialect !== 'gnu');
    return sample(withCallers(scanInputs(this.functions, features), features), count, 1).filter(
      (input) => generatedCase(input, this.dialect),
    );
  }
}

export interface MutationScore {
  compiled: number;
  caught: number;
  /** The mutants that only generated cases catch. */
  missed: { mutant: Mutant; program: string; input: ScanInput }[];
}

export async function measure(
  test: MutationTest,
  mutants: readonly Mutant[],
  fuzzCount: number,
): Promise<MutationScore> {
  const [corpus, fuzz] = await Promise.all(
    [test.corpusInputs(), test.fuzzInputs(fuzzCount)].map((inputs) => test.probeWith(inputs)),
  );
  const score: MutationScore = { compiled: 0, caught: 0, missed: [] };
  const waiting = [...mutants];
  async function work(): Promise<void> {
    for (let mutant = waiting.shift(); mutant; mutant = waiting.shift()) {
      const program = await test.build(mutant.source);
      if (program === null) continue;
      score.compiled++;
      if (await corpus(program)) score.caught++;
      else {
        const input = await fuzz(program);
        if (input) score.missed.push({ mutant, program, input });
      }
    }
  }
  await Promise.all([work(), work()]);
  return score;
}
