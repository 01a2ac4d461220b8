// Presses Tab in real shells, to test the generated completion scripts.
import { expect } from 'chai';
import { appendFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, scratch } from './programs';

export const FILES = ['notes.txt', 'prose.txt', 'zebra.txt'];

const INTERACTIVE = {
  bash: ['bash --norc -i', ':'],
  'bash --posix': ['bash --posix --norc -i', 'set -u'],
  // This is the closest that a current bash comes to the bash 3.2 of macOS.
  'bash without compopt': ['bash --norc -i', 'set -u; BASH_COMPAT=3.2; enable -n compopt'],
  zsh: ['zsh -f -i', 'autoload compinit; compinit -u -D'],
};

/**
 * Runs `act` in a directory with a few files, and checks that no text from a table created another.
 */
function inDirectory(clis, shell, act) {
  const cwd = scratch();
  const HOME = scratch();
  for (const name of FILES) writeFileSync(join(cwd, name), '');
  const scripts = Object.values<any>(clis).map((cli) => cli.completion(shell.split(' ')[0]));
  writeFileSync(join(HOME, 'script'), scripts.join(''));
  const result = act({ cwd, timeout: 100000, env: { HOME, TERM: 'vt100', LC_ALL: 'C.UTF-8' } });
  expect(readdirSync(cwd)).to.have.members(FILES);
  return result;
}

/**
 * Types each line, with its Tabs. Returns what the terminal showed, and each command's arguments.
 */
export function type(shell, clis, lines) {
  const [command, setUp] = INTERACTIVE[shell];
  const programs = Object.keys(clis).map((name) => `alias ${name}=record`);
  const record = `record() { printf '%s\\0' "$@" >>~/log; printf '\\1' >>~/log; }`;
  const aliases = shell === 'zsh' ? 'setopt complete_aliases' : ':';
  const steps = [setUp, aliases, record, '. ~/script'].join('; ');
  return inDirectory(clis, shell, (options) => {
    appendFileSync(join(options.env.HOME, 'script'), programs.join('\n'));
    const { stdout } = run(
      'zsh',
      ['-f', join(ROOT, 'spec/support/press-tab.zsh'), command, steps, ...lines],
      options,
    );
    const log = join(options.env.HOME, 'log');
    const calls = existsSync(log) ? readFileSync(log, 'utf8').split('\x01').slice(0, -1) : [];
    return { shown: stdout, calls: calls.map((call) => call.split('\0').slice(0, -1)) };
  });
}

/** What fish offers for each line, as `word<Tab>help`. */
export function offersInFish(clis, lines) {
  const programs = Object.keys(clis).map((name) => `function ${name}; end`);
  const script = [
    ...programs,
    'source ~/script',
    "for line in $argv; complete -C $line; echo '--end'; end",
  ];
  const { stdout, stderr } = inDirectory(clis, 'fish', (options) =>
    run('fish', ['-N', '-c', script.join('\n'), ...lines], options),
  );
  expect(stderr).to.equal('');
  return stdout
    .split('--end\n')
    .slice(0, -1)
    .map((offers) => offers.split('\n').slice(0, -1));
}

/** `cases` pairs what is typed before one Tab with the arguments that the program must then get. */
export function expectCompletions(shell, clis, cases) {
  const lines = cases.map(([typed]) => typed);
  if (shell !== 'fish') {
    const { calls } = type(
      shell,
      clis,
      lines.map((line) => `${line}\t`),
    );
    return expect(lines.map((line, index) => [line, calls[index]])).to.deep.equal(cases);
  }
  offersInFish(clis, lines).forEach((offers, index) => {
    const [typed, args] = cases[index];
    if (offers.length === 0) return expect(typed.split(' ').at(-1), typed).to.equal(args.at(-1));
    expect(
      offers.map((offer) => offer.split('\t')[0]),
      typed,
    ).to.deep.equal([args.at(-1)]);
  });
}
