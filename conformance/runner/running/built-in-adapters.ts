// Finds, and if necessary builds, the command for a value of --adapter.
import { accessSync, constants, cpSync, existsSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { messageOf } from '../../../lib/host/message-of';
import { packageFile } from '../../../lib/host/package-files';
import { UsageError } from '../support/errors';
import { compileC, splitWords, runTool, temporaryDirectory } from './toolchain';

const JAVASCRIPT_ADAPTERS = [
  'self',
  'parseArgs',
  'commander',
  'yargs-parser',
  'minimist',
  'mri',
  'arg',
  'getopts',
  'posix-getopt',
  'node-getopt',
];

const source = (name: string): string => packageFile('conformance/adapters', name);
const built = (name: string): string => packageFile('dist', `${name}.js`);
const hosted = (module: string): string[] => [process.execPath, built('module-host'), module];

/** The interpreter first runs with the `probe` arguments, which fail if a dependency is missing. */
function script(interpreter: string, name: string, ...probe: string[]): string[] {
  runTool([interpreter, ...probe]);
  return [interpreter, source(name)];
}

const python = (name: string): string[] => script(process.env.PYTHON || 'python3', name, '-c', '');

function java(): string[] {
  const directory = temporaryDirectory();
  const jars =
    process.env.CLASSPATH ||
    ['gnu-getopt', 'gson'].map((name) => `/usr/share/java/${name}.jar`).join(delimiter);
  runTool(['javac', '-cp', jars, '-d', directory, source('GnuGetopt.java')]);
  return ['java', '-cp', directory + delimiter + jars, 'GnuGetopt'];
}

function pflag(): string[] {
  const program = join(temporaryDirectory(), 'pflag');
  const GOPATH = [process.env.GOPATH, '/usr/share/gocode'].filter(Boolean).join(delimiter);
  runTool(['go', 'build', '-o', program, source('pflag.go')], { GO111MODULE: 'off', GOPATH });
  return [program];
}

/** Builds with the system's crates. It works in a copy, because cargo writes next to its manifest. */
function clap(): string[] {
  const directory = temporaryDirectory();
  cpSync(source('clap'), directory, { recursive: true });
  const registry = [
    'source.crates-io.replace-with="system"',
    'source.system.directory="/usr/share/cargo/registry"',
  ];
  const settings = registry.flatMap((setting) => ['--config', setting]);
  const manifest = join(directory, 'Cargo.toml');
  runTool(['cargo', 'build', '--quiet', '--offline', ...settings, '--manifest-path', manifest], {
    CARGO_TARGET_DIR: directory,
  });
  return [join(directory, 'debug/clap-adapter')];
}

/** Each entry lists the Debian packages that the adapter needs. */
const OTHER_LANGUAGE_ADAPTERS = new Map<string, [packages: string, prepare: () => string[]]>([
  ['libc', ['gcc libc6-dev', () => [compileC(source('libc.c'))]]],
  ['musl', ['musl-tools', () => [compileC(source('libc.c'), 'musl-gcc'), 'musl']]],
  ['popt', ['gcc libpopt-dev', () => [compileC(source('popt.c'), undefined, ['-lpopt'])]]],
  ['python', ['python3', () => python('python.py')]],
  ['argparse', ['python3', () => python('python_argparse.py')]],
  ['perl', ['perl', () => script('perl', 'perl.pl', '-MGetopt::Long', '-MJSON::PP', '-e1')]],
  ['ruby', ['ruby', () => script('ruby', 'ruby.rb', '-roptparse', '-rjson', '-e1')]],
  ['bash', ['bash jq', () => script('bash', 'bash.sh', '-c', 'jq --version')]],
  ['java', ['default-jdk-headless libgetopt-java libgoogle-gson-java', java]],
  ['pflag', ['golang-go golang-github-spf13-pflag-dev', pflag]],
  ['clap', ['cargo librust-clap-dev librust-serde-json-dev', clap]],
]);

export const ADAPTER_NAMES = [...JAVASCRIPT_ADAPTERS, ...OTHER_LANGUAGE_ADAPTERS.keys()];

function isProgram(path: string): boolean {
  if (/\.[cm]?[jt]s$/i.test(path) || !statSync(path).isFile()) return false;
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function commandForFile(path: string): string[] {
  if (existsSync(path)) return isProgram(path) ? [resolve(path)] : hosted(resolve(path));
  throw new UsageError(
    `the adapter '${path}' is neither a file nor one of ${ADAPTER_NAMES.join(', ')}`,
  );
}

/** Returns the command for a built-in adapter's name, or for the path of a module or a program. */
export function commandFor(adapter: string): string[] {
  if (JAVASCRIPT_ADAPTERS.includes(adapter)) return hosted(built(`adapters/${adapter}`));
  if (!OTHER_LANGUAGE_ADAPTERS.has(adapter)) return commandForFile(adapter);
  const file =
    adapter === 'libc' && splitWords(process.env.CC).find((word) => /\.([chao]|so)$/.test(word));
  if (file)
    throw new UsageError(
      `the adapter libc tests the system's library; to test ${file}, use --source`,
    );
  const [packages, prepare] = OTHER_LANGUAGE_ADAPTERS.get(adapter)!;
  try {
    return prepare();
  } catch (error) {
    throw new UsageError(
      `the adapter '${adapter}' could not be prepared; on Debian, run: apt install ${packages}\n${messageOf(error)}`,
    );
  }
}
