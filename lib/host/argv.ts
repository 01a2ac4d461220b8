// `process.argv` is shaped unlike C's argv: it usually has a script after the executable.
import { isSet } from './environment';
import { host } from './process';

/** `node -e code a b` */
function runsInlineCode({ argv, execArgv = [], execPath }: NodeJS.Process): boolean {
  return (
    argv[0] === execPath && execArgv.some((flag) => /^(-e|-pe?|--eval|--print)(=|$)/.test(flag))
  );
}

/** `app --dry-run`, as opposed to `electron main.js --dry-run` */
function isPackagedElectronApp(runtime: NodeJS.Process & { defaultApp?: boolean }): boolean {
  const isElectron = runtime.versions?.electron !== undefined;
  return isElectron && !runtime.defaultApp && !isSet('ELECTRON_RUN_AS_NODE');
}

function hasScript(runtime: NodeJS.Process): boolean {
  if (!runsInlineCode(runtime) && !isPackagedElectronApp(runtime)) return true;
  // A Worker inherits those signs, but has a script all the same.
  return runtime.getBuiltinModule?.('node:worker_threads').isMainThread === false;
}

/** Where the program's name stands: first, but in `process.argv` or a copy of it, the script. */
export function indexOfName(argv: readonly unknown[]): number {
  const own = host?.argv;
  if (own === undefined || argv.length < 2 || argv[0] !== own[0] || argv[1] !== own[1]) return 0;
  return hasScript(host!) ? 1 : 0;
}
