// Finds the program's name in argv. Unlike C's argv, `process.argv` usually has two leading names:
// the executable and the script.
import { isSet } from './environment';
import { host } from './process';

/** Detects `node -e code a b`. */
function runsInlineCode({ argv, execArgv = [], execPath }: NodeJS.Process): boolean {
  return (
    argv[0] === execPath && execArgv.some((flag) => /^(-e|-pe?|--eval|--print)(=|$)/.test(flag))
  );
}

/** Detects `app --dry-run`, as opposed to `electron main.js --dry-run`. */
function isPackagedElectronApp(runtime: NodeJS.Process & { defaultApp?: boolean }): boolean {
  const isElectron = runtime.versions?.electron !== undefined;
  return isElectron && !runtime.defaultApp && !isSet('ELECTRON_RUN_AS_NODE');
}

function hasScript(runtime: NodeJS.Process): boolean {
  if (!runsInlineCode(runtime) && !isPackagedElectronApp(runtime)) return true;
  // A Worker inherits the flags of its parent process, but always has a script.
  return runtime.getBuiltinModule?.('node:worker_threads').isMainThread === false;
}

/** Returns 1, the index of the script, for `process.argv` or a copy of it. Otherwise returns 0. */
export function indexOfName(argv: readonly unknown[]): number {
  const own = host?.argv;
  if (own === undefined || argv.length < 2 || argv[0] !== own[0] || argv[1] !== own[1]) return 0;
  return hasScript(host!) ? 1 : 0;
}
