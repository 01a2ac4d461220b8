// Tests defaults, requirements between options, subcommands, and what main prints.
import { expect } from 'chai';
import { defineOptions } from '../../../lib/options';

const define = defineOptions as any;
const argsOf = (line) => line.split(' ').filter(Boolean);
const messages = ({ errors }) => errors.map(({ kind, message }) => `${kind} ${message}`);

/** Runs `main` and then `andThen`. Returns what they printed, and the exit status. */
function outputOf(cli, line, andThen = () => {}) {
  const output: any = { stdout: '', stderr: '' };
  cli.main({
    args: argsOf(line),
    env: {},
    stdout: (text) => (output.stdout += text),
    stderr: (text) => (output.stderr += text),
    exit: (status) => (output.status = status),
  });
  andThen();
  return output;
}

describe('where an option gets its value', () => {
  const cli = define({
    name: 'tool',
    options: {
      port: { short: 'p', value: 'n', type: 'integer', env: 'PORT', default: 80 },
      tags: { value: 'tag', list: true, default: ['a'] },
      color: { env: 'COLOR', disable: true, default: true },
    },
  });
  const parse = (line, env = {}) => cli.parse({ args: argsOf(line), env });

  it('is the command line, then the variable, then the default', () => {
    const port = ({ options: { port }, errors }) => ({
      value: port.value,
      given: port.given,
      errors,
    });
    expect(port(parse('-p1', { PORT: 'x' }))).to.deep.equal({ value: 1, given: true, errors: [] });
    expect(port(parse('', { PORT: '2' }))).to.deep.equal({ value: 2, given: false, errors: [] });
    expect(port(parse(''))).to.deep.equal({ value: 80, given: false, errors: [] });
  });

  it('names the variable that has a bad value', () => {
    expect(messages(parse('', { PORT: '8o', COLOR: 'red' }))).to.deep.equal([
      'invalid-value tool: invalid value in PORT: not an integer',
      'invalid-value tool: invalid value in COLOR: must be one of 1, true, yes, on, 0, false, no, off',
    ]);
  });

  it("reads a flag's variable as a boolean", () => {
    for (const [COLOR, value] of Object.entries({
      1: true,
      Yes: true,
      0: false,
      off: false,
      '': false,
    })) {
      expect(parse('', { COLOR }).options.color, `COLOR=${COLOR}`).to.include({ value });
    }
  });

  it('gives each parse a list of its own', () => {
    parse('').options.tags.value.push('b');
    expect(parse('').options.tags.value).to.deep.equal(['a']);
  });

  it('refuses a misspelt member of the call', () => {
    expect(() => cli.parse({ argv: [] })).to.throw(
      TypeError,
      'input.argv is not a known property; expected one of args, env',
    );
    expect(() => cli.main({ stdout: process.stdout })).to.throw(
      TypeError,
      'input.stdout must be a function',
    );
  });
});

describe('requirements between options', () => {
  const cli = define({
    name: 'tool',
    options: {
      id: { value: 'n', type: 'integer', required: true, env: 'ID' },
      json: { short: 'j', conflicts: ['table', 'width'], disable: true },
      table: { env: 'TABLE', conflicts: ['json'] },
      width: { value: 'n', default: '80' },
      key: { value: 'file', requires: ['cert'] },
      cert: { value: 'file' },
    },
  });
  for (const [line, env, ...expected] of [
    ['', {}, "missing-option tool: missing option '--id' (or ID)"],
    ['--id=x', {}, "invalid-value tool: invalid argument 'x' for '--id': not an integer"],
    ['-j', { ID: '1' }],
    ['--id=1 --table -j', {}, "conflicting-options tool: '-j' cannot be used with '--table'"],
    ['--id=1 -j', { TABLE: '1' }],
    ['--id=1 -j --no-json --table', {}],
    ['--id=1 --key=k', {}, "missing-option tool: '--key' requires '--cert'"],
    ['--id=1 --key=k --cert=c', {}],
  ]) {
    it(`judge '${line}' with ${JSON.stringify(env)}`, () => {
      expect(messages(cli.parse({ args: argsOf(line), env }))).to.deep.equal(expected);
    });
  }
});

describe('commands', () => {
  const cli = define({
    name: 'vcs',
    version: '2',
    options: {
      verbose: { short: 'v' },
      dir: { short: 'C', value: 'dir' },
      secret: { hidden: true },
    },
    commands: {
      commit: {
        options: {
          reuse: { short: 'C', value: 'id', conflicts: ['verbose'] },
          mode: { value: 'm', choices: ['fast', 'safe'] },
        },
      },
      remote: {
        commands: { add: { operands: [{ name: 'name' }], options: { fetch: { short: 'f' } } } },
      },
    },
  });
  const parse = (line) => cli.parse({ args: argsOf(line), env: {} });

  it('nest, and take outer options after them', () => {
    const { options, operands, command, errors } = parse('-v remote -v add origin -fv');
    expect({ verbose: options.verbose.count, operands, errors }).to.deep.equal({
      verbose: 3,
      operands: [],
      errors: [],
    });
    expect(command).to.have.keys('name', 'options', 'operands', 'named', 'separator', 'command');
    expect(command).to.include({ name: 'remote' });
    expect(command.command).to.deep.include({ name: 'add', operands: ['origin'] });
    expect(command.command.options.fetch.given).to.equal(true);
  });

  it("give a letter to the inner option, and leave the outer one's other names", () => {
    const { options, command } = parse('-C a commit -C b --dir c');
    expect({
      dir: options.dir.all.map(({ value }) => value),
      reuse: command.options.reuse.value,
    }).to.deep.equal({ dir: ['a', 'c'], reuse: 'b' });
  });

  it('may follow --, after which nothing is an option', () => {
    expect(parse('-- remote add -f').command.command.operands).to.deep.equal(['-f']);
  });

  for (const [line, name, ...lines] of [
    ['', 'vcs', 'missing command: one of commit, remote'],
    ['comit -x', 'vcs', "unknown command 'comit'", "Did you mean 'commit'?"],
    ['constructor', 'vcs', "unknown command 'constructor'"],
    ['-f remote add x', 'vcs', "invalid option -- 'f'"],
    ['remote add', 'vcs remote add', 'missing operand <name>'],
    ['-v commit -Cx', 'vcs commit', "'-C' cannot be used with '-v'"],
    [
      'commit --vrebose=1',
      'vcs commit',
      "unrecognized option '--vrebose=1'",
      "Did you mean '--verbose'?",
    ],
    ['commit -verbose', 'vcs commit', "invalid option -- 'e'", "Did you mean '--verbose'?"],
    ['commit --secert', 'vcs commit', "unrecognized option '--secert'"],
    [
      'commit --mode fsat',
      'vcs commit',
      "invalid argument 'fsat' for '--mode': must be one of 'fast', 'safe'",
      "Did you mean 'fast'?",
    ],
    [
      'remote add —fetch x',
      'vcs remote add',
      "extra operand 'x'",
      "'—fetch' starts with a typographic dash; replace it with '-' or '--'.",
    ],
    [
      'remote add -12',
      'vcs remote add',
      "invalid option -- '1'",
      "'-12' was read as an option; to give a negative number, put '--' before it.",
    ],
  ]) {
    it(`explain what is wrong with '${line}'`, () => {
      const stderr = `${name}: ${lines.join('\n')}\nTry '${name} --help' for more information.\n`;
      expect(outputOf(cli, line)).to.deep.equal({ stdout: '', stderr, status: 2 });
    });
  }

  it('have help at each level, and one version', () => {
    expect(outputOf(cli, 'remote -h').stdout).to.match(
      /^usage: vcs remote .*<command> \.\.\.\n[^]*^Commands:\n {2}add$/m,
    );
    expect(outputOf(cli, 'remote add --version')).to.deep.equal({
      stdout: 'vcs 2\n',
      stderr: '',
      status: 0,
    });
  });

  it("name the program's own usage error", () => {
    const stderr = "vcs commit: nothing to do\nTry 'vcs commit --help' for more information.\n";
    expect(outputOf(cli, 'commit', () => cli.fail('nothing to do'))).to.deep.equal({
      stdout: '',
      stderr,
      status: 2,
    });
  });
});

describe('words that are not for this program', () => {
  const parse = (line, settings, env = {}) =>
    define({
      name: 'tool',
      operands: [{ name: 'x', optional: true, repeated: true }],
      options: { verbose: { short: 'v' }, output: { short: 'o', value: 'file' } },
      ...settings,
    }).parse({ args: argsOf(line), env });

  it('are operands if they are negative numbers, on request', () => {
    const { operands, options, errors } = parse('-5 -v -0.1 -o -2 -1e3', { negativeNumbers: true });
    expect({ operands, output: options.output.value, errors }).to.deep.equal({
      operands: ['-5', '-0.1', '-1e3'],
      output: '-2',
      errors: [],
    });
  });

  it('are forwarded whole, where collecting finds letters in them', () => {
    const line = 'a -Xoptimize --no=1 -vy b';
    const forwarded = parse(line, { unknown: 'forward' });
    expect(forwarded).to.deep.include({
      unknown: ['-Xoptimize', '--no=1', '-y'],
      operands: ['a', 'b'],
    });
    expect(forwarded.options.output).to.include({ given: false });
    const collected = parse(line, { unknown: 'collect' });
    expect(collected.unknown[0]).to.equal('-X');
    expect(collected.options.output).to.include({ value: 'ptimize' });
  });

  it('begin at the first operand under POSIXLY_CORRECT', () => {
    expect(parse('-v a b -- -v', {}, { POSIXLY_CORRECT: '' }).operands).to.deep.equal([
      'a',
      'b',
      '--',
      '-v',
    ]);
  });
});
