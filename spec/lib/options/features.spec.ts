// Tests forwarding, repeated options, typed operands, default commands and environment variables.
import { expect } from 'chai';
import { defineOptions } from '../../../lib/options';

const define = (table) => defineOptions({ name: 'tool', ...table }) as any;
const parse = (table, line, env = {}) =>
  define(table).parse({ args: line.split(' ').filter(Boolean), env });
const messages = (...call: Parameters<typeof parse>) =>
  parse(...call).errors.map(({ message }) => message);
const REST = [{ name: 'rest', optional: true, repeated: true }];

function printed(table, line) {
  let text = '';
  const write = (more) => (text += more);
  define(table).main({ args: line.split(' '), env: {}, stdout: write, stderr: write, exit() {} });
  return text;
}

describe('a wrapper', () => {
  const table = { unknown: 'forward', operands: REST, options: { verbose: { short: 'v' } } };

  it('gets every word that it did not use, in order, and the place of --', () => {
    expect(parse(table, '--mode fast -v in --level 3 -vXy -- -v')).to.deep.include({
      forwarded: ['--mode', 'fast', 'in', '--level', '3', '-Xy', '--', '-v'],
      unknown: ['--mode', '--level', '-X', '-y'],
      operands: ['fast', 'in', '3', '-v'],
      separator: 3,
    });
  });

  it('has no separator without a -- that ends the options', () => {
    const options = { key: { value: 'k' } };
    for (const [line, separator] of Object.entries({ a: null, '--key -- a': null, '-- a --': 0 })) {
      expect(parse({ operands: REST, options }, line), line).to.include({ separator });
    }
    expect(
      parse({ commands: { run: { operands: REST } } }, 'run a -- b').command.separator,
    ).to.equal(1);
  });
});

describe('multiple', () => {
  const options = {
    tag: { value: 't', multiple: true, env: 'TAG' },
    size: { value: 'n', type: 'integer', multiple: true, default: [1] },
  };
  const values = (line, env?) => {
    const { tag, size } = parse({ options }, line, env).options;
    return { tag: tag.value, size: size.value };
  };

  it("gives every value, else the variable's, else the default, else none", () => {
    expect(values('--tag a --size 2 --tag b', { TAG: 'c' })).to.deep.equal({
      tag: ['a', 'b'],
      size: [2],
    });
    expect(values('', { TAG: 'c' })).to.deep.equal({ tag: ['c'], size: [1] });
    values('').size.push(9);
    expect(values('')).to.deep.equal({ tag: [], size: [1] });
  });
});

describe('typed operands', () => {
  const operands = [
    { name: 'mode', choices: ['fast', 'safe'] },
    { name: 'size', type: 'integer', repeated: true, optional: true },
    { name: 'to', check: (text) => text.toUpperCase(), help: 'where' },
  ];

  it('are named and converted, and operands stays text', () => {
    expect(parse({ operands }, 'fast 1 2 x')).to.deep.include({
      named: { mode: 'fast', size: [1, 2], to: 'X' },
      operands: ['fast', '1', '2', 'x'],
    });
    expect(parse({ operands }, 'fast x').named).to.deep.equal({ mode: 'fast', size: [], to: 'X' });
  });

  it('are checked, and their choices are in help', () => {
    expect(printed({ operands }, 'fsat x')).to.include(
      "tool: invalid operand 'fsat' for <mode>: must be one of 'fast', 'safe'\nDid you mean 'fast'?",
    );
    expect(define({ operands }).help()).to.include('(one of: fast, safe)');
  });
});

describe('an invalid choice', () => {
  const options = { shell: { value: 'name', choices: ['bash', 'zsh', 'fish'] } };

  it('does not repeat the whole list of choices as suggestions', () => {
    expect(printed({ options }, '--shell=tcsh')).to.equal(
      "tool: invalid argument 'tcsh' for '--shell': must be one of 'bash', 'zsh', 'fish'\n" +
        "Try 'tool --help' for more information.\n",
    );
  });

  it('suggests the closest choices if they are fewer', () => {
    expect(parse({ options }, '--shell=fash').errors[0].suggestions).to.deep.equal([
      'bash',
      'fish',
    ]);
  });
});

describe('commands', () => {
  const table = {
    options: { verbose: { short: 'v' }, portal: {} },
    defaultCommand: 'serve',
    commands: {
      serve: { operands: REST, options: { port: { short: 'p', value: 'n' } } },
      remove: { aliases: ['rm'], summary: 'Deletes.' },
      debug: { hidden: true },
    },
  };

  for (const [line, name, operands, port] of [
    ['', 'serve', []],
    ['file rm', 'serve', ['file', 'rm']],
    ['-v --port 80 file', 'serve', ['file'], '80'],
    ['-vp80', 'serve', [], '80'],
    ['-v rm', 'remove', []],
    ['debug', 'debug', []],
  ] as const) {
    it(`reads '${line}' as ${name}`, () => {
      const { command, errors, options } = parse(table, line);
      expect(errors).to.deep.equal([]);
      expect(options.verbose.count, 'verbose').to.equal(Number(line.startsWith('-v')));
      expect(command).to.deep.include({ name, operands });
      expect(command.options.port?.value, 'port').to.equal(port);
    });
  }

  it('shows aliases and the default, and the page of the command that was named', () => {
    expect(printed(table, '--help')).to.match(
      /\[<command>\] \.\.\.[^]*serve +\(default\)\n +remove, rm +Deletes\.\n\nOptions of serve, the default command:\n/,
    );
    expect(printed(table, '--help rm')).to.match(/^usage: tool remove /);
  });

  it('may be optional', () => {
    const optional = { ...table, defaultCommand: null };
    expect(parse(optional, '-v')).to.deep.include({ errors: [] }).and.not.have.property('command');
    expect(messages(optional, 'x')).to.deep.equal(["tool: unknown command 'x'"]);
    expect(parse({ ...optional, operands: REST }, 'x rm').operands).to.deep.equal(['x', 'rm']);
  });

  it('says where a required option must go, if a command hides it', () => {
    const host = { value: 'h' };
    const hiding = {
      options: { host: { ...host, required: true } },
      commands: { push: { options: { host } } },
    };
    expect(messages(hiding, 'push --host x')).to.deep.equal([
      "tool push: missing option '--host' before 'push', which has its own '--host'",
    ]);
  });
});

describe('help', () => {
  it('may be short, in the declared order, and end with an epilogue', () => {
    const table = {
      usage: 'short',
      helpOrder: 'declared',
      epilogue: 'Examples:\n  tool -z\tzips',
      operands: [{ name: 'file' }],
      options: { zip: { short: 'z' }, all: {} },
    };
    expect(define(table).help({ width: 80 }).replace(/ +/g, ' ').split('\n')).to.deep.equal([
      'usage: tool [options] <file>',
      '',
      ' file',
      ' -z, --zip',
      ' --all',
      ' -h, --help show this help and exit',
      '',
      'Examples:',
      ' tool -z zips',
      '',
    ]);
  });

  it('is named correctly in a usage error after it is renamed', () => {
    expect(printed({ options: { help: { long: 'usage' } } }, '-z')).to.include(
      "Try 'tool --usage'",
    );
  });

  it('lists no hidden option as a possibility', () => {
    const options = { debug: {}, delay: {}, devSecret: { hidden: true } };
    expect(messages({ options }, '--de')).to.deep.equal([
      "tool: option '--de' is ambiguous; possibilities: '--debug' '--delay'",
    ]);
  });
});

describe('a variable', () => {
  it('that is empty is no error, and does not meet required', () => {
    const options = {
      jobs: { value: 'n', type: 'integer', env: 'J', default: 2 },
      key: { value: 'k', env: 'K', required: true },
    };
    const result = parse({ options }, '', { J: '', K: '' });
    expect(result.options.jobs).to.include({ value: 2 });
    expect(result.errors.map(({ message }) => message)).to.deep.equal([
      "tool: missing option '--key' (or K)",
    ]);
  });

  it('keeps its text out of the message, even if the check quotes it', () => {
    const check = (text) => expect.fail(`'${text}' has expired`);
    expect(
      messages({ options: { token: { value: 't', env: 'T', check } } }, '', { T: 's3cret' }),
    ).to.deep.equal(["tool: invalid value in T: '...' has expired"]);
  });

  it('yields to an option on the command line that conflicts with it', () => {
    for (const [quiet, verbose] of [
      [['verbose'], []],
      [[], ['quiet']],
    ]) {
      const options = { quiet: { env: 'Q', conflicts: quiet }, verbose: { conflicts: verbose } };
      const result = parse({ options }, '--verbose', { Q: '1' });
      expect(result.errors).to.deep.equal([]);
      expect(result.options.quiet).to.include({ value: undefined });
    }
  });

  it('that turns a required flag off leaves it missing', () => {
    expect(
      messages({ options: { yes: { env: 'YES', required: true } } }, '', { YES: '0' }),
    ).to.deep.equal(["tool: missing option '--yes' (or YES)"]);
  });
});

describe('a table', () => {
  for (const [table, message] of [
    [
      { commands: { a: { aliases: ['b'] }, b: {} } },
      "commands.a.aliases has 'b', which already names the command 'b'",
    ],
    [{ commands: { a: { aliases: ['-b'] } } }, "commands.a.aliases has '-b'"],
    [
      { commands: { a: { commands: { b: {} }, defaultCommand: 'c' } } },
      "commands.a.defaultCommand is 'c'",
    ],
    [{ defaultCommand: null }, "defaultCommand requires 'commands'"],
    [{ hidden: true }, 'hidden is allowed only in a command'],
    [{ options: { all: { multiple: true } } }, "options.all has 'multiple' but no 'value'"],
    [
      { options: { all: { value: 'v', multiple: true, default: 'x' } } },
      "options.all is 'multiple'",
    ],
    [
      { operands: [{ name: 'n', type: 'integer', choices: ['1'] }] },
      "operands[0] (n) has both 'type' and 'choices'",
    ],
    [{ usage: 'long' }, 'table.usage must be one of full, short'],
  ] as const) {
    it(`is rejected: ${message}`, () => expect(() => define(table)).to.throw(TypeError, message));
  }

  it('takes undefined for no input, and for its version', () => {
    const cli = define({ version: undefined, operands: REST });
    expect(cli.parse(undefined)).to.deep.equal(cli.parse());
    expect(cli.parse({ args: [] }).options.version.given).to.equal(false);
  });
});
