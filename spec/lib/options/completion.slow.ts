// Tests the completion scripts in interactive shells.
import { expect } from 'chai';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineOptions } from '../../../lib/options';
import { needs, run, scratch } from '../../support/programs';
import { caseCount, oneOf, sample, textOf } from '../../support/random';
import { expectCompletions, offersInFish, type } from '../../support/tab';

const HELP = 'it\'s "so" [a]: $(touch ran) `touch ran` (touch ran) %F{red} \\ $HOME';
const RUNS = 'a\\:b\\: touch RAN \\:c\\:d';
const cli = defineOptions({
  name: 'my-tool',
  operands: [{ name: 'file', optional: true }],
  options: {
    verbose: { short: 'v', help: HELP },
    mode: { short: 'm', value: 'a:b', choices: ['fast', 'New York', 'k=one'] },
    task: { value: 'name', choices: ['build:dev', 'build:prod'] },
    run: { value: 'x', choices: [RUNS, 'n\\:o'] },
    color: { value: 'when', optional: true, choices: ['always'] },
    units: { value: 'unit', list: true, choices: ['lines', 'words'] },
    output: { short: 'o', value: '*.txt' },
    'b++': { short: '=' },
    'x-': {},
    veiled: { hidden: true, value: 'x', choices: ['secret'] },
  },
});
const CLIS = { 'my-tool': cli, files: defineOptions({ name: 'files' }) };

const CASES = (
  [
    ['--ve', '--verbose'],
    ['--b', '--b++'],
    ['--x', '--x-'],
    ['-m f', '-m', 'fast'],
    ['-vm f', '-vm', 'fast'],
    ['-mf', '-mfast'],
    ['--mo f', '--mo', 'fast'],
    ['--mode=f', '--mode=fast'],
    ['--mode k=o', '--mode', 'k=one'],
    ['--mode "New Y', '--mode', 'New York'],
    ['--mode New\\ Y', '--mode', 'New York'],
    ['--mode z', '--mode', 'z'],
    ['--task build:p', '--task', 'build:prod'],
    ['--run a', '--run', RUNS],
    ['--run n', '--run', 'n\\:o'],
    ['--run x no', '--run', 'x', 'notes.txt'],
    ['--color=a', '--color=always'],
    ['--color no', '--color', 'notes.txt'],
    ['--units lines,w', '--units', 'lines,words'],
    ['--output no', '--output', 'notes.txt'],
    ['--output=no', '--output=notes.txt'],
    ['-o -- --ve', '-o', '--', '--verbose'],
    ['--veiled s', '--veiled', 'secret'],
    ['-- --ve', '--', '--ve'],
  ] as const
).map(([typed, ...args]) => [`my-tool ${typed}`, args]);

const PIECES = [
  ...'ab:\\\'"$`!*?[](){}<>|&;#~%^+-=,@é日',
  ...['$(touch${IFS}ran)', '`>ran`', '\\:', '$HOME', '(>ran)', '-n'],
];
const name = textOf(
  PIECES.filter((piece) => piece !== '='),
  0,
  5,
);
const text = textOf([...PIECES, ' ', ' touch ran '], 1, 6);
const tables = sample(
  fc.record({
    long: name,
    letter: oneOf(...'\\\'"$`!*?[]({<|&#~%^=,@é'),
    command: name,
    choice: text,
    help: text,
  }),
  caseCount(25),
);

describe('completion scripts', () => {
  const generated = Object.fromEntries(
    tables.map(({ long, letter, command, choice, help }, index) => {
      const options = {
        one: { short: letter, value: help, choices: [choice], help },
        two: { long: `x${long}`, help },
      };
      return [
        `p${index}`,
        defineOptions({
          name: `p${index}`,
          options,
          commands: { [`c${command}`]: { summary: help } },
        }),
      ];
    }),
  );

  for (const shell of ['bash', 'bash --posix', 'bash without compopt', 'zsh', 'fish']) {
    const programs = shell === 'fish' ? ['fish'] : [shell.split(' ')[0], 'zsh'];

    it(`complete options, choices and files in ${shell}`, function () {
      needs(this, ...programs);
      expectCompletions(shell, CLIS, CASES);
    });

    if (shell.includes(' ')) continue;
    it(`offer awkward names and choices exactly as declared in ${shell}, and run none`, function () {
      needs(this, ...programs);
      const cases = tables.flatMap(({ long, letter, command, choice }, index) => [
        [`p${index} --x`, [`--x${long}`]],
        [`p${index} c`, [`c${command}`]],
        [`p${index} --one=`, [`--one=${choice}`]],
        [`p${index} -${letter === 'é' ? '' : '\\'}${letter} `, [`-${letter}`, choice]],
        ...["'", '"'].map((quote) => [`p${index} --one ${quote}`, ['--one', choice]]),
      ]);
      expectCompletions(shell, generated, cases);
    });
  }

  it('show help as text in zsh', function () {
    needs(this, 'zsh');
    // zsh drops its list if more keys are waiting, so a widget draws it at once.
    const widget = 'w() { zle list-choices; zle -R }; zle -N w; bindkey "^T" w';
    const lines = [widget, 'my-tool --\x14', ...tables.map((_, index) => `p${index} --\x14`)];
    const { shown } = type('zsh', { ...CLIS, ...generated }, lines);
    for (const help of [HELP, ...tables.map((each) => each.help.replace(/ +/g, ' '))]) {
      expect(shown).to.include(`-- ${help}`);
    }
  });

  it('show help as text in fish', function () {
    needs(this, 'fish');
    expect(offersInFish(CLIS, ['my-tool --ve'])).to.deep.equal([[`--verbose\t${HELP}`]]);
    const offers = offersInFish(
      generated,
      tables.map((_, index) => `p${index} --on`),
    );
    expect(offers).to.deep.equal(tables.map(({ help }) => [`--one\t${help.replace(/ +/g, ' ')}`]));
  });

  it("leave zsh's own functions alone, for a program named files", function () {
    needs(this, 'zsh');
    expect(type('zsh', CLIS, ['record ze\t']).calls).to.deep.equal([['zebra.txt']]);
  });

  it("work as a file on zsh's fpath", function () {
    needs(this, 'zsh');
    const directory = scratch();
    writeFileSync(join(directory, '_my-tool'), cli.completion('zsh'));
    const loader = { completion: () => `fpath+=(${directory}); compinit -u -D\n` };
    expectCompletions('zsh', { 'my-tool': loader }, CASES.slice(0, 2));
  });

  it('are clean under shellcheck for bash', function () {
    needs(this, 'shellcheck');
    expect(run('shellcheck', ['-'], { input: cli.completion('bash') })).to.include({
      status: 0,
      stdout: '',
    });
  });

  it('are refused for an unknown shell, or a name that a shell would interpret', () => {
    expect(() => cli.completion('csh' as any)).to.throw(TypeError, 'shell must');
    expect(() => defineOptions({ name: 'a;b' }).completion('bash')).to.throw(
      TypeError,
      'table.name',
    );
  });
});
