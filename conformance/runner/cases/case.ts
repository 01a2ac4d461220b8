// The types of a stored case. The format is defined by schema/cases.schema.json.
import type { DialectName, Value } from '../../../lib';
import type {
  Feature,
  FunctionName,
  Level,
  OptionalVariable,
  Outcome,
  ScanInput,
  ScanResult,
  Trace,
  TracedCall,
  Trait,
} from '../../protocol';
import { valueIn } from './dialect-keys';

/** The runner writes reports and case files in this format. It also reads case files of format 2. */
export const FORMAT_VERSION = 1;

/** A suite of cases for the C functions: one dialect, or what POSIX requires of every dialect. */
export type ScanSuite = DialectName | 'posix';
export type Suite = ScanSuite | 'command';

/** Something that a case or a rule can require of a parser. */
export type Capability = Feature | FunctionName | Trait | OptionalVariable | Level | 'unknown-flag';

/** A value is stored once if the dialects agree, and otherwise for each dialect. */
type PerDialect<Item> = Item | Partial<Record<DialectName, Item>>;

type StoredCall = Omit<TracedCall, 'optopt' | 'stderr'> & {
  optopt: PerDialect<Value>;
  stderr?: PerDialect<string>;
};

interface CaseMetadata {
  id: string;
  title: string;
  rules?: string[];
  level?: Level;
  /** The release that added the case. */
  since?: string;
}

/** A case for the C functions. A scan is a loop that calls one of them until it returns -1. */
export interface ScanCase extends CaseMetadata {
  needs?: Feature[];
  dialects: ScanSuite[];
  source?: Partial<Record<ScanSuite, string>>;
  input: ScanInput;
  expected: {
    outcome: PerDialect<Outcome>;
    calls?: PerDialect<StoredCall[]>;
    argv?: PerDialect<string[]>;
  };
  /** What the C library does, if that contradicts its manual. */
  library?: Trace;
}

export interface CommandInput {
  args: string[];
  env?: Record<string, string>;
  /** If true, standard output is /dev/full. */
  fullDisk?: boolean;
}

/** A case for the getopt(1) command. */
export interface CommandCase extends CaseMetadata {
  needs?: 'unknown-flag'[];
  /** The first version of util-linux that behaves differently. */
  before?: string;
  source?: string;
  input: CommandInput;
  expected: { stdout?: string; stdoutIncludes?: string; stderr?: string; status: number };
}

export type Case = ScanCase | CommandCase;
export type CaseInput = Case['input'];

export interface CaseFile {
  $schema?: string;
  formatVersion: number;
  topic: string;
  cases: Case[];
}

export function isCommandCase(testCase: Case): testCase is CommandCase {
  return 'args' in testCase.input;
}

export function suitesOf(testCase: Case): Suite[] {
  return isCommandCase(testCase) ? ['command'] : testCase.dialects;
}

export function expectedIn({ expected }: ScanCase, suite: ScanSuite): ScanResult {
  const { outcome, calls, argv } = valueIn(expected, suite) as Trace & ScanResult;
  return calls === undefined ? { outcome } : { outcome, trace: { calls, argv } };
}
