// Tests how an option table parses options and values, and how an invalid table is rejected.
import { expect } from 'chai';
import { join } from 'node:path';
import { getopt_long } from '../../../lib';
import { defineOptions } from '../../../lib/options';
import { ROOT, node } from '../../support/programs';

const define = defineOptions as any;
const words = (line) => ['prog', ...line.split(' ').filter(Boolean)];
const OPTIONS = {
  verbose: { short: 'v' },
  output: { short: ['o', 'O'], long: ['output', 'outfile'], value: 'file' },
  color: { short: 'c', value: 'when', optional: true },
  dryRun: { disable: true },
  loud: { short: 'l', long: false, disable: { short: 'q', long: 'quiet' } },
};
const tableWith = (changes) => ({
  name: 'tool',
  operands: [{ name: 'file', optional: true, repeated: true }],
  options: OPTIONS,
  ...changes,
});
const parse = (line, changes = {}) => define(tableWith(changes)).parse(words(line));
const messages = (parsed) => parsed.errors.map(({ message }) => message);
const spelt = (parsed) => parsed.sequence.map(({ option }) => option).join(' ');

describe('parsing with an option table', () => {
  it('gives each option its occurrences, and all of them in order', () => {
    const { options, sequence, operands, errors } = parse('-vo a x --outf=b -vOc y');
    const all = [
      { key: 'output', option: '-o', value: 'a' },
      { key: 'output', option: '--outfile', value: 'b' },
      { key: 'output', option: '-O', value: 'c' },
    ];
    expect(options.output).to.deep.equal({
      given: true,
      count: 3,
      first: all[0],
      last: all[2],
      all,
      value: 'c',
    });
    expect(options.color).to.deep.equal({
      given: false,
      count: 0,
      first: undefined,
      last: undefined,
      all: [],
      value: undefined,
    });
    expect(sequence.map(({ key }) => key).join(' ')).to.equal(
      'verbose output output verbose output',
    );
    expect({ operands, errors }).to.deep.equal({ operands: ['x', 'y'], errors: [] });
  });

  it('lets the last of an enable/disable pair win', () => {
    for (const [line, expected] of Object.entries({
      '': { dryRun: undefined, loud: undefined },
      '--dry-run --no-dry-run -ql': { dryRun: false, loud: true },
      '--no-dry --dry -l --quiet': { dryRun: true, loud: false },
    })) {
      const { dryRun, loud } = parse(line).options;
      expect({ dryRun: dryRun.value, loud: loud.value }, line).to.deep.equal(expected);
    }
  });

  it('tells an empty value from an absent one', () => {
    expect(parse('--color x --color= -cauto').sequence.map(({ value }) => value)).to.deep.equal([
      null,
      '',
      'auto',
    ]);
  });

  it("takes Object's own names, and ?, for ordinary ones", () => {
    const options = { ['__proto__']: { value: 'x' }, constructor: { short: '?' } };
    const parsed = parse('--__proto__=1 -? --toString', { options });
    expect(
      Object.entries<any>(parsed.options).map(([key, { value }]) => [key, value]),
    ).to.deep.equal([
      ['__proto__', '1'],
      ['constructor', true],
      ['help', undefined],
    ]);
    expect(messages(parsed)).to.deep.equal(["tool: unrecognized option '--toString'"]);
  });

  it('collects unknown options on request, and no other error', () => {
    const parsed = parse('-xv --nope=1 --ü -y=v --verbose=1', { unknown: 'collect' });
    expect(parsed.unknown).to.deep.equal(['-x', '--nope=1', '--ü', '-y', '-=']);
    expect(messages(parsed)).to.deep.equal(["tool: option '--verbose' doesn't allow an argument"]);
    const dashed = parse('-no=1 -y=1', {
      unknown: 'collect',
      singleDash: true,
      abbreviations: false,
    });
    expect(dashed.unknown).to.deep.equal(['-no=1', '-y=1']);
  });

  it('stops at the first operand in POSIX order', () => {
    expect(parse('-v x -v', { order: 'posix' }).operands).to.deep.equal(['x', '-v']);
  });

  it('takes single-dash long options on request', () => {
    expect(spelt(parse('-verbose -out=x -vl', { singleDash: true }))).to.equal(
      '--verbose --output -v -l',
    );
  });

  it('abbreviates always, never or from a length', () => {
    const accepted = (abbreviations) =>
      parse('--ver --verb --verbose', { abbreviations }).options.verbose.count;
    expect({ always: accepted(true), never: accepted(false), fromFour: accepted(4) }).to.deep.equal(
      { always: 3, never: 1, fromFour: 2 },
    );
  });

  it('reads several vectors in turn, and changes none', () => {
    const vectors = [
      Object.freeze(words('x -o default -- -v')),
      [],
      Object.freeze(words('y -o real')),
    ];
    const { options, operands } = define(tableWith({})).parse(...vectors);
    expect({
      first: options.output.first.value,
      last: options.output.value,
      operands,
    }).to.deep.equal({ first: 'default', last: 'real', operands: ['x', '-v', 'y'] });
  });

  it("refuses a vector that lacks the program's name, rather than lose its first option", () => {
    expect(() => define(tableWith({})).parse(['-v'])).to.throw(
      TypeError,
      "argv[0] must be the program's name",
    );
  });

  it('yields an optstring and longopts for a loop of your own', () => {
    const { optstring, longopts } = define(tableWith({ order: 'posix' }));
    expect(optstring).to.equal('+vo:O:c::lqh');
    expect([
      ...getopt_long(words('--verb --outfile x --no-dry -O y'), optstring, longopts),
    ]).to.deep.equal(['v', 'o', '--no-dry-run', 'O']);
  });

  describe('values', () => {
    const even = (text) => {
      if (text % 2 !== 0) throw new Error('must be even');
      return text / 2;
    };
    for (const [spec, good, bad] of [
      [{ type: 'non-empty' }, { ' ': ' ' }, { '': 'must not be empty' }],
      [
        { type: 'number' },
        { '-1.5': -1.5, '+.5e1': 5, '010': 10 },
        {
          '12x': 'not a number',
          '': 'not a number',
          ' 1': 'not a number',
          '0x10': 'not a number',
          Infinity: 'not a number',
          '1e999': 'too large',
        },
      ],
      [
        { type: 'integer' },
        { '-12': -12 },
        { '1.0': 'not an integer', '1\n': 'not an integer', '9007199254740993': 'too large' },
      ],
      [{ choices: ['on', 'off'] }, { on: 'on' }, { o: "must be one of 'on', 'off'" }],
      [{ list: true }, { 'a,,b': ['a', '', 'b'], '': [] }, {}],
      [{ list: true, type: 'integer' }, { '1,2': [1, 2] }, { x: 'not an integer' }],
      [{ list: true, type: 'non-empty' }, { a: ['a'] }, { '': 'must not be empty' }],
      [{ check: even }, { '8': 4 }, { '7': 'must be even' }],
    ] as any) {
      it(`are checked by ${Object.entries(spec)
        .map(([name, value]) => (name === 'type' ? value : name))
        .join(' and ')}`, () => {
        const cli = define({ name: 'tool', options: { n: { value: 'n', ...spec } } });
        for (const [text, value] of Object.entries(good)) {
          expect(cli.parse(['prog', '--n', text]).options.n.value).to.deep.equal(value);
        }
        for (const [text, reason] of Object.entries(bad)) {
          const { options, errors } = cli.parse(['prog', '--n', text]);
          const message = `tool: invalid argument '${text}' for '--n': ${reason}`;
          expect(errors).to.deep.equal([
            { kind: 'invalid-value', option: '--n', candidates: [], message, suggestions: [] },
          ]);
          expect(options.n.given).to.equal(false);
        }
      });
    }
  });

  it('counts operands', () => {
    const copy = [{ name: 'source', repeated: true }, { name: 'target' }];
    const link = [{ name: 'target' }, { name: 'link', optional: true }];
    const problems = (line, operands) => messages(parse(line, { operands })).join();
    expect(problems('', copy)).to.equal('tool: missing operand <source>');
    expect(problems('a', copy)).to.equal('tool: missing operand <target>');
    for (const line of ['a b', 'a b c']) expect(problems(line, copy), line).to.equal('');
    for (const line of ['a', 'a b']) expect(problems(line, link), line).to.equal('');
    expect(problems('a b c', link)).to.equal("tool: extra operand 'c'");
    expect(problems('a', undefined)).to.equal("tool: extra operand 'a'");
  });

  describe('a table that contradicts itself', () => {
    const option = (spec, rest = {}) => ({ options: { x: spec }, ...rest });
    for (const [message, changes] of Object.entries({
      'table.name must': { name: undefined },
      'table.order must be one of gnu, posix': { order: 'bsd' },
      'table.abbreviations must': { abbreviations: 0 },
      'options.x must be an object': option(null),
      'options.x.hlep is not a known property': option({ hlep: '' }),
      'options.x.disable.value is not a known property': option({ disable: { value: 'v' } }),
      'options.x.choices must': option({ value: 'v', choices: [] }),
      'options.a and options.b both have -x': { options: { a: { short: 'x' }, b: { short: 'x' } } },
      'options.a and options.noA both have --no-a': { options: { a: { disable: true }, noA: {} } },
      'options.x and options.help both have --help': option({ long: 'help' }),
      'options.x has neither': option({ long: false }),
      "options.x has neither a short nor a long name in 'disable'": option({
        short: 'x',
        long: false,
        disable: true,
      }),
      "options.x has the short name 'xy'": option({ short: 'xy' }),
      "options.x has the short name ':'": option({ short: ':' }),
      "options.x has the long name 'a=b'": option({ long: 'a=b' }),
      "options.x has 'choices' but no 'value'": option({ choices: ['a'] }),
      "options.x has both 'type' and 'choices'": option({
        value: 'v',
        type: 'number',
        choices: ['1'],
      }),
      'options.x is a list': option({ value: 'v', list: true, choices: ['a,b'] }),
      "options.x has both 'value' and 'disable'": option({ value: 'v', disable: true }),
      "options.help is built in, so it cannot have a 'value'": {
        options: { help: { value: 'topic' } },
      },
      "options.x has -1, which 'strictNames'": option(
        { short: '1', long: 'one' },
        { strictNames: true },
      ),
      "options.x has --Big, which 'strictNames'": option({ long: 'Big' }, { strictNames: true }),
      "options.x has a 'default' that is not one of its choices": option({
        value: 'v',
        choices: ['a'],
        default: 'b',
      }),
      "options.x has a 'default' that is not a valid value": option({
        value: 'v',
        type: 'integer',
        default: '5',
      }),
      "options.x has a 'default' that is not a list": option({
        value: 'v',
        list: true,
        choices: ['a'],
        default: 'a',
      }),
      "options.x has both 'required' and 'default'": option({
        value: 'v',
        required: true,
        default: 'b',
      }),
      "options.x refers to 'y', which is not": option({ conflicts: ['y'] }),
      "options.x refers to 'x', which is not": option({ requires: ['x'] }),
      "options.a both requires 'b' and conflicts": {
        options: { a: { requires: ['b'] }, b: { conflicts: ['a'] } },
      },
      "options.a conflicts with 'b', which is required": {
        options: { a: { conflicts: ['b'] }, b: { required: true } },
      },
      'options.help is built in': { options: { help: { env: 'HELP' } } },
      "options.x has -1, which 'negativeNumbers'": option(
        { short: '1' },
        { negativeNumbers: true },
      ),
      "table has both 'commands' and 'operands'": { commands: { go: {} } },
      'commands.-x has an invalid name': { operands: [], commands: { '-x': {} } },
      'commands.a.commands.b.options.x.hlep is not': {
        operands: [],
        commands: { a: { commands: { b: option({ hlep: '' }) } } },
      },
      'operands[0].name must': { operands: [{}] },
      'operands[1] (a) has the same name': { operands: [{ name: 'a' }, { name: 'a' }] },
      'operands[1] (b) follows a repeated': {
        operands: [
          { name: 'a', repeated: true },
          { name: 'b', optional: true },
        ],
      },
    })) {
      it(`throws: ${message}`, () =>
        expect(() => define(tableWith(changes))).to.throw(TypeError, message));
    }
  });

  describe("a program's main", () => {
    const count = (...args) =>
      node([join(ROOT, 'build/examples/count.js'), ...args], { input: 'a b\nc\n' });

    it('returns the result when all is well', () => {
      expect(count('-u', 'words,lines', '--no-names', '--pad=2')).to.deep.equal({
        status: 0,
        stdout: ' 3  2\n',
        stderr: '',
      });
    });

    it('prints help or the version, and exits 0', () => {
      expect(count('--vers')).to.deep.equal({ status: 0, stdout: 'count 1.0.0\n', stderr: '' });
      const { status, stdout } = count('-h');
      expect({ status, start: stdout.slice(0, 17) }).to.deep.equal({
        status: 0,
        start: 'usage: count [-h]',
      });
    });

    it('prints the GNU message, and exits 2', () => {
      const stderr = "count: invalid option -- 'x'\nTry 'count --help' for more information.\n";
      expect(count('-x')).to.deep.equal({ status: 2, stdout: '', stderr });
    });
  });
});
