import { expect } from 'chai';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineOptions } from '../../../lib/options';
import { ROOT, needs, run, scratch } from '../../support/programs';

const HELP = 'it\'s "so" [a]: $(touch ran) `touch ran` (touch ran) \\ $HOME';
const CHOICE = "x: it's $(touch ran) (touch ran) \\";
const cli = defineOptions({
  name: 'my-tool',
  options: {
    verbose: { short: 'v', help: HELP },
    mode: { short: 'm', value: 'a:b', choices: ['fast', CHOICE] },
    color: { value: 'when', optional: true, choices: ['always'] },
    output: { value: 'file' },
    veiled: { hidden: true },
  },
});

/** Runs `act` in a folder with the script and one other file, and checks that nothing else ran. */
function withScript(shell, act) {
  const cwd = scratch();
  writeFileSync(join(cwd, 'script'), cli.completion(shell));
  writeFileSync(join(cwd, 'notes.txt'), '');
  const { stdout } = act({ cwd, timeout: 30000, env: { HOME: scratch(), TERM: 'vt100' } });
  expect(readdirSync(cwd)).to.have.members(['script', 'notes.txt']);
  return stdout;
}

const INTERACTIVE = {
  bash: ['bash --norc -i', 'source ./script'],
  zsh: ['zsh -f -i', 'autoload compinit; compinit -u -D; source ./script'],
};

function type(shell, keys) {
  const [command, setUp] = INTERACTIVE[shell];
  const program = `my-tool() { printf '<%s>' "$@"; echo; }`;
  const args = [
    '-f',
    join(ROOT, 'spec/support/press-tab.zsh'),
    command,
    `${program}; ${setUp}`,
    keys,
  ];
  return withScript(shell, (options) => run('zsh', args, options));
}

const COMPLETIONS = [
  ['--ve', ['--verbose']],
  ['-m f', ['-m', 'fast']],
  ['--mode=f', ['--mode=fast']],
  ['--mode x', ['--mode', CHOICE]],
  ['--color=a', ['--color=always']],
  ['--color no', ['--color', 'notes.txt']],
  ['--output no', ['--output', 'notes.txt']],
] as const;

describe('completion scripts', () => {
  for (const shell of ['bash', 'zsh']) {
    it(`complete options, choices and files in ${shell}`, function () {
      needs(this, shell, 'zsh');
      const shown = type(shell, COMPLETIONS.map(([typed]) => `my-tool ${typed}\t`).join('\n'));
      const expected = COMPLETIONS.map(([, args]) => args.map((word) => `<${word}>`).join(''));
      expect(shown.match(/<-.*>/g)).to.deep.equal(expected);
    });
  }

  it('show help as text in zsh', function () {
    needs(this, 'zsh');
    // zsh drops its list if more keys are waiting, so a widget draws it at once.
    expect(
      type('zsh', 'w() { zle list-choices; zle -R }; zle -N w; bindkey "^T" w\nmy-tool --\x14'),
    ).to.include(HELP);
  });

  it('complete options, choices and files in fish, with help as text', function () {
    needs(this, 'fish');
    const commands = COMPLETIONS.map(([typed]) => `complete -C 'my-tool ${typed}'`);
    const script = ['function my-tool; end', 'source script', ...commands].join('\n');
    const offers = withScript('fish', (options) => run('fish', ['-N', '-c', script], options))
      .trimEnd()
      .split('\n');
    expect(offers.map((line) => line.split('\t')[0])).to.deep.equal(
      COMPLETIONS.map(([, args]) => args.at(-1)),
    );
    expect(offers[0]).to.equal(`--verbose\t${HELP}`);
  });

  it('are refused for an unknown shell, or a name that a shell would interpret', () => {
    expect(() => cli.completion('csh' as any)).to.throw(TypeError, 'shell must');
    expect(() => defineOptions({ name: 'a;b' }).completion('bash')).to.throw(
      TypeError,
      'table.name',
    );
  });
});
