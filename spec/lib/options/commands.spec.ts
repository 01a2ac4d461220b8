import { expect } from 'chai';
import { defineOptions } from '../../../lib/options';

const commands = {
  build: { summary: 'Builds.', aliases: ['b'], operands: [{ name: 'target' }] },
  list: { options: { long: { short: 'l', help: 'show sizes' }, quiet: {} } },
  run: {},
  remote: { commands: { add: { summary: 'Adds one.' } } },
};
const table = { name: 't', options: { quiet: { help: 'say less' } }, commands };
const plain = defineOptions(table);
const withDefault = defineOptions({ ...table, defaultCommand: 'list' });

function printedBy(cli, line) {
  let text = '';
  const write = (more) => (text += more);
  cli.main({
    args: line.split(' '),
    env: {},
    stdout: write,
    stderr: write,
    exit: (status) => write(`[${status}]`),
  });
  return text;
}

describe('a tool with commands', () => {
  for (const [word, meant] of [
    ['biuld', 'build'],
    ['rnu', 'run'],
  ]) {
    it(`takes ${word} for ${meant}, though it has a default command`, () => {
      const expected = `t: unknown command '${word}'\nDid you mean '${meant}'?\nTry 't --help' for more information.\n[2]`;
      expect([plain, withDefault].map((cli) => printedBy(cli, word))).to.deep.equal([
        expected,
        expected,
      ]);
    });
  }

  for (const [line, same, command] of [
    ['help build', 'build --help', 'build'],
    ['help b', 'build --help', 'b'],
    ['--quiet help remote add', 'remote add --help', ['remote', 'add']],
    ['remote help add', 'remote add --help', ['remote', 'add']],
    ['help', '--help', []],
  ] as const) {
    it(`shows for '${line}' the page of '${same}', which help() gives too`, () => {
      for (const cli of [plain, withDefault]) {
        const page = printedBy(cli, same);
        expect(page).to.match(/^usage: t .*\[0\]$/s);
        expect([printedBy(cli, line), `${cli.help({ command, width: 80 })}[0]`]).to.deep.equal([
          page,
          page,
        ]);
      }
    });
  }

  it('has no page for a command that it lacks', () => {
    expect(printedBy(plain, 'help biuld')).to.include(
      "unknown command 'biuld'\nDid you mean 'build'?",
    );
    expect(() => plain.help({ command: ['remote', 'nope'] })).to.throw(
      TypeError,
      'a command of t remote, not "nope"',
    );
  });

  it('leaves the word help to a command of that name, or to an operand', () => {
    const parse = (more) => defineOptions({ ...table, ...more }).parse({ args: ['help'] }) as any;
    const results = [
      parse({ commands: { help: {} } }),
      parse({ defaultCommand: 'build' }),
      parse({ defaultCommand: null, operands: [{ name: 'word' }] }),
    ];
    expect(results.map(({ options, errors }) => [options.help.given, errors])).to.deep.equal(
      Array(3).fill([false, []]),
    );
    expect([
      results[0].command.name,
      results[1].command.operands,
      results[2].operands,
    ]).to.deep.equal(['help', ['help'], ['help']]);
  });

  it("shows the default command's options, but for those that it has itself", () => {
    expect(withDefault.help({ width: 80 })).to.match(
      /\nOptions of list, the default command:\n {2}-l, --long +show sizes\n$/,
    );
    expect(plain.help()).not.to.include('--long');
  });

  it('names the item of a list that is wrong', () => {
    const cli = defineOptions({
      name: 't',
      options: { n: { value: 'n', type: 'integer', list: true } },
    });
    expect(cli.parse({ args: ['--n=1,x,3'] }).errors[0].message).to.equal(
      "t: invalid argument 'x' for '--n': not an integer",
    );
  });
});
