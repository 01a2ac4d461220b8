// A case as it is stored. schema/cases.schema.json is the authority.
import type { DialectName, Value } from '../../../lib';
import type {
  TracedCall,
  Feature,
  Level,
  Outcome,
  ScanInput,
  ScanResult,
  Trace,
} from '../../protocol';
import { valueIn } from './dialect-keys';

/** That of the reports and case files that the runner writes. A case file may also be of format 2: see dialect-keys.ts. */
export const FORMAT_VERSION = 1;

/** A dialect of the C functions, or what POSIX requires of them all. */
export type ScanSuite = DialectName | 'posix';
export type Suite = ScanSuite | 'command';

/** Written once where the dialects agree. */
type PerDialect<Each> = Each | Partial<Record<DialectName, Each>>;

type StoredCall = Omit<TracedCall, 'optopt' | 'stderr'> & {
  optopt: PerDialect<Value>;
  stderr?: PerDialect<string>;
};

interface CaseHeading {
  id: string;
  title: string;
  rules?: string[];
  level?: Level;
  /** The version of the corpus that added it. */
  since?: string;
}

export interface ScanCase extends CaseHeading {
  needs?: Feature[];
  dialects: ScanSuite[];
  source?: Partial<Record<ScanSuite, string>>;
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
  /** The first version of util-linux that it does not describe. */
  before?: string;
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

export function expectedIn({ expected }: ScanCase, dialect: ScanSuite): ScanResult {
  const { outcome, calls, argv } = valueIn(expected, dialect) as Trace & ScanResult;
  return calls === undefined ? { outcome } : { outcome, trace: { calls, argv } };
}
