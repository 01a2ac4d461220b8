import { expect } from 'chai';
import { join } from 'node:path';
import * as conformance from '../../../conformance/runner/commands/command-line';
import { runGetopt } from '../../../lib/command/run';
import * as compile from '../../../lib/compile/compile-options';
import { expandReleasedAbbreviations } from '../../../lib/host/flag-history';
import FLAGS_BY_RELEASE from '../../fixtures/released-flags.json';
import { ROOT, node } from '../../support/programs';

/** The errors name the flag in full, and the options hold its value, so they show what was meant. */
const meaningIn =
  ({ cli, ADDED_FLAGS }) =>
  (args) => {
    const parsed = cli.parse({ args: expandReleasedAbbreviations(cli, args, ADDED_FLAGS) });
    const messages = parsed.errors.map(({ message }) => message);
    return { messages, options: parsed.options, command: parsed.command };
  };

const MEANING_BY_PROGRAM = {
  getopt: (args) => runGetopt(['getopt', ...args, '-ov', '--', '-v', '--x', '-z'], {}),
  'getopt-compile': meaningIn(compile),
  'getopt-conformance': meaningIn(conformance),
};

/** Returns the flag and each of its prefixes that no other flag has. */
function acceptedSpellings(flag: string, flags: string[]) {
  const prefixes = [...flag].map((_, index) => flag.slice(0, index + 1));
  const isUnique = (prefix) => flags.filter((each) => each.startsWith(prefix)).length === 1;
  return prefixes.filter((prefix) => prefix === flag || isUnique(prefix));
}

describe('flag abbreviations', () => {
  for (const [release, flagsByCommand] of Object.entries(FLAGS_BY_RELEASE)) {
    for (const [command, list] of Object.entries(flagsByCommand)) {
      it(`of ${command} ${release} keep their meaning`, () => {
        const [program, ...subcommand] = command.split(' ');
        const meaningOf = (name) => MEANING_BY_PROGRAM[program]([...subcommand, `--${name}=x`]);
        const flags = list.split(' ');
        for (const flag of flags) {
          const expected = meaningOf(flag);
          expect(JSON.stringify(expected), flag).not.to.include(`unrecognized option '--${flag}`);
          for (const spelling of acceptedSpellings(flag, flags)) {
            expect(meaningOf(spelling), `--${spelling} for --${flag}`).to.deep.equal(expected);
          }
        }
      });
    }
  }

  const expand = (line) =>
    expandReleasedAbbreviations(compile.cli, line.split(' '), compile.ADDED_FLAGS).join(' ');

  it('are expanded only where they are options', () => {
    expect(expand('--name --f --f parse --l=all -- --f')).to.equal(
      '--name --f --function parse --longoptions=all -- --f',
    );
  });

  it('stay ambiguous if no release accepted them', () => {
    expect(expand('--v')).to.equal('--v');
  });

  it('reach the commands themselves', () => {
    const runner = node([
      join(ROOT, 'bin/getopt-conformance'),
      'run',
      '--d',
      'illumos',
      '--i=short/*',
    ]);
    expect(runner).to.include({ status: 0, stderr: '' });
    expect(runner.stdout).to.include('illumos');
    const compiler = node([join(ROOT, 'bin/getopt-compile'), '-oa', '--l', 'all', '--f', 'parse']);
    expect(compiler.stdout).to.include("-l 'all'").and.include('parse() {');
  });
});
