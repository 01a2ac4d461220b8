// A case as it is stored. schema/cases.schema.json is the authority.
import type { DialectName, Value } from '../../../lib';
import type { Call, Feature, Level, Outcome, ScanInput, ScanResult, Trace } from '../../protocol';

export const FORMAT_VERSION = 1;

/** A dialect of the C functions, or getopt(1). */
export type Suite = DialectName | 'command';

/** Written once where the dialects agree. */
type PerDialect<Each> = Each | Partial<Record<DialectName, Each>>;

type StoredCall = Omit<Call, 'optopt' | 'stderr'> & {
  optopt: PerDialect<Value>;
  stderr?: PerDialect<string>;
};

interface CaseHeading {
  id: string;
  title: string;
  rules?: string[];
  level?: Level;
}

export interface ScanCase extends CaseHeading {
  needs?: Feature[];
  dialects: DialectName[];
  source?: Partial<Record<DialectName, string>>;
  input: ScanInput;
  expected: {
    outcome: PerDialect<Outcome>;
    calls?: PerDialect<StoredCall[]>;
    argv?: PerDialect<string[]>;
  };
  library?: Trace;
}

export interface CommandInput {
  args: string[];
  env?: Record<string, string>;
  /** Standard output is /dev/full. */
  fullDisk?: boolean;
}

export interface CommandCase extends CaseHeading {
  needs?: 'unknown-flag'[];
  source?: string;
  input: CommandInput;
  expected: { stdout?: string; stdoutIncludes?: string; stderr?: string; status: number };
}

export type Case = ScanCase | CommandCase;

export interface CaseFile {
  $schema?: string;
  formatVersion: number;
  topic: string;
  cases: Case[];
}

export function isCommandCase(each: Case): each is CommandCase {
  return 'args' in each.input;
}

export function suitesOf(each: Case): Suite[] {
  return isCommandCase(each) ? ['command'] : each.dialects;
}

function choose(stored: unknown, dialect: DialectName): unknown {
  if (typeof stored !== 'object' || stored === null) return stored;
  if (Array.isArray(stored)) return stored.map((item) => choose(item, dialect));
  if (dialect in stored) return choose((stored as Record<string, unknown>)[dialect], dialect);
  return Object.fromEntries(
    Object.entries(stored).map(([key, value]) => [key, choose(value, dialect)]),
  );
}

export function expectedIn({ expected }: ScanCase, dialect: DialectName): ScanResult {
  const { outcome, calls, argv } = choose(expected, dialect) as Trace & ScanResult;
  return calls === undefined ? { outcome } : { outcome, trace: { calls, argv } };
}
