// How long `getopt-compile --lint` takes on real scripts, beside shellcheck on the same files.
import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findScripts } from '../lib/compile/modes/find-scripts';
import { packageFile } from '../lib/host/package-files';
import type { Section } from './section';
import { median, nanosecondsFor, sideBySide } from './timing';
import { number, ratio, size, time } from './units';

const SCRIPT_COUNT = 1000;

/** The directories in which system packages install scripts. */
const SYSTEM_DIRECTORIES = [
  '/usr/bin',
  '/usr/sbin',
  '/usr/libexec',
  '/usr/lib',
  '/usr/share',
  '/etc',
  '/var/lib/dpkg/info',
];

/** shellcheck needs several gigabytes for a generated script such as ltmain.sh, so those are left out. */
const MAX_SCRIPT_BYTES = 100_000;

/** A module that makes Node report its peak memory, in kilobytes, as it exits. */
const REPORT_MEMORY = "process.on('exit', () => console.error(process.resourceUsage().maxRSS));";

/** Copies installed scripts into a directory, with their paths, and returns the copies. */
function copyScripts(directory: string): string[] {
  const installed = findScripts(SYSTEM_DIRECTORIES, () => {});
  const chosen = installed
    .filter((path) => statSync(path).size <= MAX_SCRIPT_BYTES)
    .slice(0, SCRIPT_COUNT);
  return chosen.map((path) => {
    const copy = join(directory, path);
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(path, copy);
    return copy;
  });
}

/** Runs a checker, which exits with 1 if it has findings, and returns its standard error. */
function runChecker(program: string, args: readonly string[]): string {
  const { status, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' },
  });
  if (status !== 0 && status !== 1) throw new Error(`${program}: ${error?.message ?? stderr}`);
  return stderr;
}

function measure(root: string): Section {
  const once = join(root, 'once');
  const tenTimes = join(root, 'ten-times');
  const scripts = copyScripts(once);
  for (let copy = 0; copy < 10; copy++)
    cpSync(once, join(tenTimes, String(copy)), { recursive: true });
  const memoryReporter = join(root, 'report-memory.cjs');
  writeFileSync(memoryReporter, REPORT_MEMORY);

  const peakBytes = new Map<string, number[]>([
    [once, []],
    [tenTimes, []],
  ]);
  const linting = (directory: string) => (): number =>
    nanosecondsFor(() => {
      const args = ['-r', memoryReporter, packageFile('bin/getopt-compile'), '--lint', directory];
      peakBytes.get(directory)!.push(parseInt(runChecker(process.execPath, args)) * 1024);
    });
  const { few, many } = sideBySide(5, { few: linting(once), many: linting(tenTimes) });
  // shellcheck takes minutes, so it runs only once.
  const shellcheck = nanosecondsFor(() => runChecker('shellcheck', ['--format=gcc', ...scripts]));

  const count = scripts.length.toLocaleString('en');
  const bytes = scripts.reduce((total, path) => total + statSync(path).size, 0);
  const memoryOf = (directory: string): string => size(median(peakBytes.get(directory)!));
  return {
    headline: `\`getopt-compile --lint\` checks ${count} installed scripts in ${time(few)}.`,
    tables: {
      lint: [
        ['run', 'time', 'relative', 'peak memory'],
        [
          `getopt-compile --lint on ${count} scripts (${size(bytes)})`,
          time(few),
          ratio(1),
          memoryOf(once),
        ],
        ['the same on ten copies of them', time(many), number(many / few), memoryOf(tenTimes)],
        [
          `shellcheck on the ${count} scripts`,
          time(shellcheck),
          number(shellcheck / few),
          'not measured',
        ],
      ],
    },
  };
}

export function lint(): Section {
  const root = mkdtempSync(join(tmpdir(), 'getopt-long-bench-'));
  try {
    return measure(root);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
