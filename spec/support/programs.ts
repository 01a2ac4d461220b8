import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { which } from '../../scripts/system-program';

export { which };

export const ROOT = resolve(__dirname, '../..');

/** The user's environment, less whatever would change how options are parsed or worded. */
const ENV: NodeJS.ProcessEnv = { ...process.env, LC_ALL: 'C' };
for (const name of ['POSIXLY_CORRECT', 'GETOPT_COMPATIBLE', 'NODE_EXTRA_CA_CERTS'])
  delete ENV[name];

export function run(program, args: string[] = [], options: any = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    cwd: ROOT,
    maxBuffer: 2 ** 30,
    ...options,
    env: { ...ENV, ...options.env },
  });
  if (error && (error as any).code !== 'EPIPE') throw error;
  return { status, stdout, stderr };
}

export const node = (args, options = {}) => run(process.execPath, args, options);

export const example = (name, args, options = {}) =>
  node(['--', join(ROOT, `build/examples/${name}.js`), ...args], options);

const scratchRoot = mkdtempSync(join(tmpdir(), 'getopt-long-spec-'));
process.on('exit', () => rmSync(scratchRoot, { recursive: true, force: true }));
process.setMaxListeners(50); // Each compiled program removes itself on exit.

export const scratch = () => mkdtempSync(join(scratchRoot, 'test-'));

const says = (name, flag, text) => {
  if (!which(name)) return false;
  const { stdout, stderr } = run(which(name), [flag]);
  return (stdout + stderr).includes(text);
};

const SPECIAL = {
  glibc: () => which('cc') && says('getconf', 'GNU_LIBC_VERSION', 'glibc'),
  // Not ours, which names util-linux too, nor a build on another C library, whose messages differ.
  'util-linux getopt': () =>
    says('getopt', '--version', 'getopt from util-linux ') &&
    says('getopt', '-z', "invalid option -- 'z'"),
  'util-linux script': () => says('script', '--version', 'util-linux'),
  namespaces: () => which('unshare') && run('unshare', ['-mpf', 'true']).status === 0,
  root: () => process.getuid?.() === 0,
  'GNU cp': () => says('/bin/cp', '--version', 'GNU coreutils'),
  'GNU head': () => says('head', '--version', 'GNU coreutils'),
  'GNU sed': () => says('sed', '--version', '(GNU sed)'),
  'GNU uniq': () => says('uniq', '--version', 'GNU coreutils'),
  'GNU seq': () => says('seq', '--version', 'GNU coreutils'),
  'GNU grep': () => says('grep', '--version', '(GNU grep)'),
};

function isPresent(name) {
  // Git for Windows has programs of these names, but not the paths and signals that the tests use.
  if (process.platform === 'win32') return false;
  if (SPECIAL[name]) return SPECIAL[name]();
  return name.startsWith('/') ? existsSync(name) : which(name);
}

/** Skips the test, or from a `before` hook its suite, and says why. */
export function needs(context: Mocha.Context, ...names) {
  const missing = [...new Set(names)].filter((name) => !isPresent(name));
  if (missing.length === 0) return;
  console.log(`\n  skipped because it needs ${missing.join(', ')}: ${context.test!.fullTitle()}`);
  context.skip();
}
