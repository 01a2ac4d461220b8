import { expect } from 'chai';
import { toRequest } from '../../conformance/runner/cases/request';
import { MutationTest } from '../../scripts/mutants/mutation-test';
import { BSD, GNU, HEADER, changed, directoryWith, report } from '../support/c-parsers';
import { needs, run } from '../support/programs';
import { SEED } from '../support/random';
import { classificationOf, expectTrueCause } from '../support/cause-checks';

const START = 'if (argc < 1) return -1;';
const atStart = (code) => [START, `${code} ${START}`];
const once = (type, name) => `static ${type} first; if (!first) first = ${name}; ${name} = first;`;

/** Each is one edit to a correct parser, which only the cases of its rule can see. */
const FAULTS = [
  ['C21', 'writes through a null longindex', ['if (index_found) *', '*']],
  ['C22', 'starts with opterr at 0', ['opterr = 1', 'opterr = 0']],
  ['C22', 'starts with optind at 0', ['optind = 1, opterr', 'optind = 0, opterr']],
  ['C23', 'writes into the optstring', atStart('*(volatile char *)optstring = *optstring;')],
  [
    'C23',
    'cuts a word at its = for a while',
    [
      '  const struct option *first',
      'volatile char *end = typed + length, was = *end; *end = 0; *end = was; $&',
    ],
  ],
  [
    'C23',
    'writes into the table',
    ['if (!row->flag)', '*(volatile int *)&row->val = row->val; $&'],
  ],
  [
    'C24',
    'returns optarg in a buffer',
    ['optarg = argument;', 'static char kept[99999]; optarg = strcpy(kept, argument);'],
  ],
  [
    'C25',
    'keeps its place in optarg',
    [/optarg = NULL;/, 'if (*rest && !optarg) rest = "", optind++; optarg = NULL;'],
    ['return letter;', 'return optarg = *rest ? rest : NULL, letter;'],
  ],
  [
    'C26',
    "stores through another row's flag",
    [
      '*row->flag = row->val;',
      'for (const struct option *each = table; each->name; each++) if (each->flag) { *each->flag = row->val; break; }',
    ],
  ],
  ['C27', 'counts argv itself', [START, `${START} for (argc = 0; argv[argc];) argc++;`]],
  ['C28', 'prints on standard output', [/fprintf\(stderr/g, 'fprintf(stdout']],
  [
    'C29',
    'copies a name into 64 bytes',
    ['  const struct option *first', 'char name[64]; strcpy(name, typed); $&'],
  ],
  [
    'C29',
    'copies a name into a static buffer',
    ['  const struct option *first', 'static char name[1024]; strcpy(name, typed); $&'],
  ],
  ['C29', 'counts rows in a byte', ['row - table', '(unsigned char)(row - table)']],
  [
    'C29',
    'has room for 256 words',
    atStart('char *copy[256]; memcpy(copy, argv, argc * sizeof *argv);'),
  ],
  ['C30', 'keeps the first argv', atStart(once('char *const *', 'argv'))],
  ['C30', 'keeps the first optstring', atStart(once('const char *', 'optstring'))],
  ['C30', 'keeps the first table', atStart(once('const struct option *', 'table'))],
  [
    'C30',
    'reads opterr once',
    ['is_loud = opterr', 'static int first = -9; if (first == -9) first = opterr; is_loud = first'],
  ],
  ['C31', 'is loud only if opterr is 1', ['is_loud = opterr', 'is_loud = opterr == 1']],
  [
    'C32',
    "takes the program's name for a format",
    [
      'fprintf(stderr, "%s: %s -- \'%c\'\\n", words[0],',
      'fprintf(stderr, words[0]), fprintf(stderr, ": %s -- \'%c\'\\n",',
    ],
  ],
] as any[];

const failuresIn = ({ results }) => results.filter(({ kind }) => kind);

/** Builds a reproducer next to these files, and returns its output and exit status. */
function behaviourOf({ program, input }, files, compiler) {
  const name = compiler.includes('++') ? 'bug.cpp' : 'bug.c';
  const cwd = directoryWith({ ...files, [name]: `${program}\n` });
  expect(run('sh', ['-c', `${compiler} ${name}`], { cwd }).stderr, program).to.equal('');
  return run('./a.out', [], { cwd, env: input.posixlyCorrect && { POSIXLY_CORRECT: '1' } });
}

describe('a C parser', () => {
  before(function () {
    needs(this, 'glibc', 'nm', 'c++', 'clang');
  });

  for (const [rule, fault, ...edits] of FAULTS) {
    it(`that ${fault} fails ${rule}, with a program that shows it`, () => {
      const faulty = { 'p.c': changed(GNU, ...edits) };
      const [failure] = failuresIn(report(faulty, `run -dgnu --rule ${rule}`));
      expect(behaviourOf(failure, faulty, 'cc -w')).not.to.deep.equal(
        behaviourOf(failure, { 'p.c': GNU }, 'cc -w'),
      );
    });
  }

  it('is given the same callers by fuzz', () => {
    for (const nth of [0, 6, 9, 11, 15]) {
      const text = changed(GNU, ...FAULTS[nth].slice(2));
      expect(report({ 'p.c': text }, 'fuzz -dgnu --count 500').status, FAULTS[nth][1]).to.equal(1);
    }
  });

  it('passes posix though its state and wording are its own, but not with a real fault', () => {
    const own = changed(
      BSD,
      ['int names_long', 'optopt = letter; optarg = text; $&'],
      ['unknown option", text, 1', 'requires an argument, or not", text, 1'],
    );
    expect(report({ 'p.c': own }, 'run -dposix').status).to.equal(0);
    for (const edit of [
      [/optind\+\+;(?=\n +return finish)/, ''],
      ['optopt = value;', ''],
      ['if (is_loud) warnx', 'warnx'],
      ['if (is_loud) warnx', 'if (0) warnx'],
      ["letters[0] == ':' ? ':' : '?'", "':'"],
    ]) {
      expect(report({ 'p.c': changed(BSD, edit) }, 'run -dposix').status, `${edit}`).to.equal(1);
    }
  });

  const STRICT = '-Wall -Wextra -Wshadow -pedantic -Werror';
  const OLD_FASHIONED = `#include "parser.h"
    static char *rest;
    int getopt(int argc, char *const *argv, const char *letters) {
      if (optind >= argc || argv[optind][0] != '-') return -1;
      rest = argv[optind++] + 1;
      optopt = *rest;
      return optopt == *letters || optopt == letters[SECOND] ? optopt : '?';
    }\n`;
  const REORDERED = changed(
    HEADER,
    ['  const char *name;', '  long more;'],
    ['  int val;', '  int val;\n  const char *name;'],
  );
  const oneFault = ['optarg = equals + 1', 'optarg = equals'];
  const quietGnu = changed(GNU, [/rest = "";/g, 'rest = (char *)"";']);

  for (const [kind, compiler, line, correct, faulty] of [
    [
      'C89, in two files that cannot be joined',
      `cc -std=c89 -Wwrite-strings ${STRICT}`,
      '--source p.c --source v.c -D SECOND=1 -dposix',
      {
        'p.c': changed(quietGnu, [/^(char \*optarg;|int optind.*)/gm, '']),
        'v.c':
          'static char *rest; char *optarg; int optind = 1, opterr = 1, optopt; char *use(void) { return rest; }\n',
      },
      { 'p.c': OLD_FASHIONED },
    ],
    [
      'rows in another order, under clang',
      `clang ${STRICT}`,
      '--source p.c -dgnu --topic callers',
      { 'p.c': GNU, 'parser.h': REORDERED },
      { 'p.c': changed(GNU, oneFault) },
    ],
    [
      'a caller that changes its arguments',
      `cc -std=c99 ${STRICT}`,
      '--source p.c -dgnu --topic caching',
      { 'p.c': GNU },
      {
        'p.c': changed(
          GNU,
          atStart(
            'static const char *saved; if (!saved) saved = strcpy(malloc(99), optstring); optstring = saved;',
          ),
          atStart(
            'static int first_count; if (!first_count) first_count = argc; argc = first_count < argc ? first_count : argc;',
          ),
          [' || getenv("POSIXLY_CORRECT")', ''],
        ),
      },
    ],
    [
      'C++',
      `c++ ${STRICT}`,
      '--source p.cpp -dgnu --topic restart',
      { 'p.cpp': quietGnu },
      { 'p.cpp': changed(quietGnu, ['if (optind == 0) optind = 1;', 'optind = 2;']) },
    ],
  ] as any[]) {
    it(`in ${kind} gets programs that all compile with its flags, and show the difference`, () => {
      const [program, ...flags] = compiler.split(' ');
      const env = { CC: program.replace('c++', 'cc'), CFLAGS: flags.join(' ') };
      const files = { ...correct, ...faulty };
      const failures = failuresIn(report(files, `run ${line}`, env));
      expect(failures).to.have.length.above(3);
      for (const failure of failures) {
        // The first line of the program has its build command.
        const command = /^\/\* (.*) bug\.c/.exec(failure.program)![1];
        const lenient = `${command.replace(' -std=c89', '')} -w`;
        expect(behaviourOf(failure, files, command), failure.id).not.to.deep.equal(
          behaviourOf(failure, correct, lenient),
        );
      }
    });
  }

  for (const dialect of ['gnu', 'openbsd'] as const) {
    it(`is told only true causes, whichever ${dialect} mutant it is`, async () => {
      const test = new MutationTest(dialect, true);
      const inputs = test
        .corpusInputs()
        .filter(({ moves, habits, second, changes }) => !moves && !habits && !second && !changes);
      async function answersFrom(source?) {
        const program = await test.build(source);
        const answers: any[] = [];
        for await (const line of program ? test.answersOf(program, inputs) : []) {
          answers.push(JSON.parse(line));
          if (answers.at(-1).kind === 'hang') break;
        }
        return answers.slice(1);
      }
      const right = await answersFrom();
      const causes = new Set();
      const step = process.env.CASES ? 1 : 8;
      for (const mutant of test.mutants.filter((_, nth) => (nth + SEED) % step === 0)) {
        (await answersFrom(mutant.source)).forEach((actual, nth) => {
          const request = toRequest(inputs[nth], dialect, 'messages', 0);
          const expected = right[nth];
          const found = actual.outcome && classificationOf(request, expected, actual);
          if (found)
            causes.add(expectTrueCause(found.cause, { request, expected, actual }, mutant.text));
        });
      }
      expect(causes.size).to.be.above(8);
    });
  }
});
