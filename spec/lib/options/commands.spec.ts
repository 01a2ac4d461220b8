// Tests the help pages and suggestions of a program with subcommands.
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
    it(`suggests ${meant} for ${word}, even if it has a default command`, () => {
      const expected = `t: unknown command '${word}'\nDid you mean '${meant}'?\nTry 't --help' for more information.\n[2]`;
      expect(printedBy(plain, word), 'without a default command').to.equal(expected);
      expect(printedBy(withDefault, word), 'with a default command').to.equal(expected);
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
        expect(printedBy(cli, line), 'main()').to.equal(page);
        expect(`${cli.help({ command, width: 80 })}[0]`, 'help()').to.equal(page);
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
    const results = {
      command: parse({ commands: { help: {} } }),
      defaultOperand: parse({ defaultCommand: 'build' }),
      ownOperand: parse({ defaultCommand: null, operands: [{ name: 'word' }] }),
    };
    for (const [label, { options, errors }] of Object.entries(results)) {
      expect({ help: options.help.given, errors }, label).to.deep.equal({
        help: false,
        errors: [],
      });
    }
    expect(results.command.command).to.include({ name: 'help' });
    expect(results.defaultOperand.command).to.deep.include({ operands: ['help'] });
    expect(results.ownOperand).to.deep.include({ operands: ['help'] });
  });

  it("shows the default command's options, except those that the program also has", () => {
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
