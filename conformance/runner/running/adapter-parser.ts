// Runs the cases of the C functions through an adapter.
import type { DialectName } from '../../../lib';
import { LEVELS, OPTIONAL_VARIABLES, TRAITS, reaches } from '../../protocol';
import type { Answer, Feature, Handshake, Level, Request } from '../../protocol';
import type { Capability, ScanCase, ScanSuite } from '../cases/case';
import { featuresUsedBy, toRequest } from '../cases/request';
import { dependsOn } from '../cases/traits';
import { AdapterSession } from './adapter-session';
import type { Observation, ParserUnderTest } from './parser-under-test';
import type { Command } from './process/child-process';

export interface AdapterSpec {
  readonly command: Command;
  /** True for a C file, which behaves the same whichever dialect it is compared with. */
  readonly ignoresDialect?: boolean;
  /** Features that the adapter declares but that cannot be tested, each with the reason. */
  readonly untestable?: Partial<Record<Feature, string>>;
}

/** The cache is large enough to compare all the dialects, and keeps `fuzz` from growing. */
const MAX_CACHED_ANSWERS = 5000;

const ARGV_ENDS_AT_ARGC = 'POSIX lets getopt rely on argv[argc] being a null pointer';

/** A running adapter. */
export class AdapterConnection {
  private readonly cache = new Map<string, Answer>();
  private seq = 0;

  private constructor(
    private readonly spec: AdapterSpec,
    private readonly session: AdapterSession,
    readonly handshake: Handshake,
  ) {}

  static async open(spec: AdapterSpec, timeoutSeconds: number): Promise<AdapterConnection> {
    const session = new AdapterSession(spec.command, timeoutSeconds);
    return new AdapterConnection(spec, session, await session.start());
  }

  parserFor(suite: ScanSuite): ParserUnderTest {
    const { name, version = null, level, dialects, functions, features, lacks } = this.handshake;
    const capabilities = new Set<Capability>([
      ...LEVELS.filter((each) => reaches(level, each)),
      ...functions,
      ...features,
      ...[...TRAITS, ...OPTIONAL_VARIABLES].filter((each) => !lacks?.includes(each)),
    ]);
    const hasSuite = suite === 'posix' || dialects.includes(suite);
    return {
      name,
      version,
      suite,
      level,
      has: (capability) => hasSuite && capabilities.has(capability),
      run: async (testCase, level) =>
        suite === 'posix'
          ? this.runPosixCase(testCase as ScanCase, level)
          : [await this.observe(testCase as ScanCase, suite, level)],
      finish: () => this.session.finish(),
    };
  }

  /** A parser must conform to POSIX in each dialect that it declares. */
  private async runPosixCase(testCase: ScanCase, level: Level): Promise<Observation[]> {
    if (testCase.input.habits?.includes('spare-words')) {
      return [{ status: 'skipped', reason: ARGV_ENDS_AT_ARGC }];
    }
    const [first = 'gnu', ...others] = this.handshake.dialects;
    const observations: Observation[] = [];
    for (const dialect of this.spec.ignoresDialect ? [first] : [first, ...others]) {
      const input = { ...testCase.input, posixlyCorrect: false };
      // A parser that cannot stop at an operand can still run a case with no option after one.
      const isRelaxed =
        !this.handshake.features.includes('stop-order') &&
        !dependsOn('permutation', toRequest(input, dialect, level, 0));
      const caseToRun = isRelaxed ? { ...testCase, input } : testCase;
      const observation = await this.observe(caseToRun, dialect, level);
      observations.push(observation);
      if (observation.status === 'errored') break;
    }
    return observations;
  }

  private async observe(
    testCase: ScanCase,
    dialect: DialectName,
    level: Level,
  ): Promise<Observation> {
    this.seq++;
    const request = toRequest(testCase.input, dialect, level, this.seq);
    const reason = this.reasonToSkip(testCase, request);
    if (reason !== undefined) return { status: 'skipped', reason };

    const answer = await this.ask(testCase, request);
    if ('skip' in answer) return { status: 'skipped', reason: answer.skip };
    if ('error' in answer) {
      return { status: 'errored', kind: answer.kind ?? 'no-answer', reason: answer.error };
    }
    if (level !== 'outcome' && testCase.expected.calls && !answer.trace) {
      const reason = `the adapter gave no trace at the ${request.level} level`;
      return { status: 'errored', kind: 'no-answer', reason };
    }
    const { features, lacks = [] } = this.handshake;
    const hasOptopt = !lacks.includes('optopt');
    return { status: 'answered', request, result: answer, features, hasOptopt };
  }

  private reasonToSkip({ needs = [] }: ScanCase, request: Request): string | undefined {
    const { dialects, functions, features, lacks = [] } = this.handshake;
    if (!dialects.includes(request.dialect)) return `needs the ${request.dialect} dialect`;
    if (!functions.includes(request.function)) return `needs ${request.function}`;
    for (const feature of [...needs, ...featuresUsedBy(request)]) {
      if (!features.includes(feature)) return `needs the feature ${feature}`;
      if (this.spec.untestable?.[feature]) return this.spec.untestable[feature];
    }
    const phases = [request, request.second, ...(request.changes ?? [])];
    const clearsOpterr = phases.some((phase) => phase?.opterr === 0);
    if (clearsOpterr && lacks.includes('opterr')) return 'needs opterr';
    const trait = TRAITS.find((each) => lacks.includes(each) && dependsOn(each, request));
    return trait && `needs ${trait}`;
  }

  private async ask({ input }: ScanCase, request: Request): Promise<Answer> {
    if (!this.spec.ignoresDialect) return this.session.ask(request);
    const key = JSON.stringify([input, request.level]);
    const answer = this.cache.get(key) ?? (await this.session.ask(request));
    if (this.cache.size < MAX_CACHED_ANSWERS) this.cache.set(key, answer);
    return answer;
  }
}
