// What an editor shows for the packed package: completions, hovers and compiler errors.
import { expect } from 'chai';
import { createRequire } from 'node:module';
import { editorIn } from './support/editor';
import { install, tarball, tool } from './support/package';
import { needs } from './support/programs';

const PROGRAM = `
import { getopt, getopt_long, no_argument } from 'getopt-long';
import { defineOptions } from 'getopt-long/options';
declare const argv: string[];
const g = getopt_long(argv, 'ab:', [['all', 0, null, 'a'], ['size', 1, null, 256]]);
const cli = defineOptions({
  name: 'tool',
  options: {
    verbose: { short: 'v', help: 'print more details' },
    jobs: { value: 'n', type: 'integer', default: 1 },
  },
  operands: [{ name: 'file' }],
});
const result = cli.main();
`;
const withTable = (members) => `${PROGRAM} defineOptions({ name: 't', ${members} });`;

/** Puts the members of a table at the top level, in a command, and in a nested command. */
const atEveryDepth = (members) => [
  withTable(members),
  withTable(`commands: { a: { ${members} } }`),
  withTable(`commands: { a: { summary: 'A.', commands: { b: { ${members} } } } }`),
];

const COMPLETIONS = {
  '§': ['summary', 'options', 'operands', 'commands', 'defaultCommand'],
  'options: { out: { § } }': ['short', 'long', 'value', 'type', 'default', 'env', 'conflicts'],
  "options: { a: {}, out: { value: 'file', check: (text) => text, § } }": ['list', 'required'],
  "options: { out: { value: 'file', ty§ } }": ['type'],
  "options: { out: { value: 'file', type: '§' } }": ['integer', 'number', 'non-empty'],
  'options: { out: { disable: { § } } }': ['short', 'long', 'help'],
  'operands: [{ § }]': ['name', 'optional', 'repeated', 'choices'],
  "operands: [{ name: 'n', type: '§' }]": ['integer'],
  "order: '§'": ['gnu', 'posix'],
};

const COMMENTS = {
  "sum§mary: ''": 'one-sentence description',
  'opt§ions: {}': 'Each key names the option',
  'oper§ands: []': 'positional arguments',
  'comm§ands: { c: {} }': 'The subcommands',
  "options: { out: { sh§ort: 'o' } }": 'The option character',
  "options: { out: { val§ue: 'file' } }": 'take an argument',
  "options: { out: { value: 'file', cho§ices: ['a'] } }": 'The only arguments to accept',
  "options: { out: { disable: { lo§ng: 'off' } } }": 'The long name',
  "operands: [{ name: 'n', rep§eated: true }]": 'all the arguments that the others leave',
};

/** Each mistake, with the text that its error must contain. */
const MISTAKES = [
  [withTable("options: { a: { hlep: '' } }"), "'hlep' does not exist"],
  [withTable("options: { a: { value: 'n', defualt: '' } }"), 'NoSuchProperty<"defualt">'],
  [withTable("options: { a: { value: 'n', type: 'int' } }"), '"integer"'],
  [withTable('options: { a: { value: true } }'), "'boolean' is not assignable to type 'string'"],
  [withTable("commands: { a: { sumary: '' } }"), "Did you mean to write 'summary'?"],
  [withTable("vresion: '1'"), "Did you mean to write 'version'?"],
  [withTable("operands: ['file']"), "not assignable to type 'OperandSpec'"],
  [`${PROGRAM} defineOptions({ options: {} });`, "Property 'name' is missing"],
  [`${PROGRAM} result.options.verbos;`, "Did you mean 'verbose'?"],
  [`${PROGRAM} const n: number = result.options.jobs;`, "'OptionResult<number, never>' is not"],
  [`${PROGRAM} for (const c of g) switch (c) { case 'x': }`, `'"x"' is not comparable`],
  [`${PROGRAM} getopt_long(argv, '', [{ name: 'a', hasArg: 0, val: 1 }]);`, "'hasArg' does not"],
  [`${PROGRAM} getopt_long(argv, '', [{ name: 'a', has_arg: 0 }]);`, "Property 'val' is missing"],
  [`${PROGRAM} getopt(argv, 'a', { dialect: 'bsd' });`, '"freebsd"'],
  [`${PROGRAM} g.optarg.length;`, "'g.optarg' is possibly 'null'"],
];

const oneLine = (text) => text.replace(/\s+/g, ' ');

describe('an editor', () => {
  let project;
  before(function () {
    needs(this, 'sh', tool('tsc'));
    project = install(tarball());
  });

  for (const [age, from] of [
    ['oldest', tool('../../index.js')],
    ['newest', __filename],
  ]) {
    describe(`with the ${age} TypeScript`, () => {
      let editor;
      before(() => {
        editor = editorIn(project, createRequire(from)('typescript'));
        expect(editor.errors(PROGRAM)).to.deep.equal([]);
      });

      it('completes properties and values at every depth of an inline table', () => {
        for (const [members, names] of Object.entries(COMPLETIONS)) {
          for (const source of atEveryDepth(members)) {
            expect(editor.completions(source), source).to.include.members(names);
          }
        }
      });

      it('shows the comment of a property at every depth', () => {
        for (const [members, text] of Object.entries(COMMENTS)) {
          for (const source of atEveryDepth(members)) {
            expect(editor.hover(source).comment, source).to.include(text);
          }
        }
      });

      it('describes each overload on its own', () => {
        const commentOf = (call) => editor.hover(PROGRAM + call).comment;
        expect(commentOf('cli.ma§in()')).to.include('Parses `process.argv`');
        expect(commentOf('cli.ma§in({ args: [] })')).to.include('Parses the given arguments');
        expect(commentOf('cli.pa§rse(argv)')).to.include('C-style `argv` arrays');
        expect(commentOf("g.get§opt('x')")).to.include('a different optstring');
      });

      it('shows options and their value types in a hover, and no inference types', () => {
        const typeOf = (expression) => oneLine(editor.hover(PROGRAM + expression).type);
        expect(typeOf('result.opt§ions')).to.equal(
          '(property) options: { readonly verbose: OptionResult<boolean, undefined>; ' +
            'readonly jobs: OptionResult<number, never>; ' +
            'readonly help: OptionResult<boolean, boolean | undefined>; }',
        );
        expect(typeOf('cl§i')).to.include('Cli<{ readonly verbose: boolean; readonly jobs: number');
        expect(typeOf('§g')).to.include('["b", string]').and.include('[256, string]');
        for (const expression of ['cl§i', 'res§ult', 'result.na§med', '§g']) {
          expect(typeOf(expression), expression)
            .to.have.length.below(700)
            .and.not.match(/\w(Of|Result)<\{|Flatten|print more details/);
        }
      });

      it('reports each typical mistake in one short error that names it', () => {
        for (const [source, text] of MISTAKES) {
          const mistake = source.slice(PROGRAM.length);
          const errors = editor.errors(source);
          expect(errors, mistake).to.have.length(1);
          expect(errors[0], mistake).to.include(text).and.have.length.below(350);
        }
      });
    });
  }
});
