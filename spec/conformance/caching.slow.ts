// Plants faults that cache a value, narrow one, or compare too loosely, and expects to catch each.
import { expect } from 'chai';
import { isDeepStrictEqual } from 'node:util';
import { expectedIn } from '../../conformance/runner/cases/case';
import { MutationTest } from '../../scripts/mutants/mutation-test';
import { GNU, changed, report } from '../support/c-parsers';
import { inSuite } from '../support/corpus';
import { needs } from '../support/programs';

const START = 'if (argc < 1) return -1;';
const atStart = (code) => [START, `${code} ${START}`];
/** The value is read again whenever a scan starts, so a second scan does not reveal the fault. */
const savedForScan = (type, name) =>
  atStart(`static ${type} saved; if (optind <= 1 && !*rest) saved = ${name}; ${name} = saved;`);
const DIFFER =
  'one->has_arg != other->has_arg || one->flag != other->flag || one->val != other->val';
const inDiffer = (from, to) => [DIFFER, DIFFER.replace(from, to)];
const MATCH = 'strncmp(row->name, typed, length)';

const FAULTS: Record<string, any[]> = {
  'reads POSIXLY_CORRECT only once': [
    'policy = optstring[0] == \'+\' || getenv("POSIXLY_CORRECT")',
    'static int posix = -1; if (posix < 0) posix = !!getenv("POSIXLY_CORRECT"); policy = optstring[0] == \'+\' || posix',
  ],
  'reads the prefix of optstring only once': [
    "policy = optstring[0] == '+' ||",
    "static char prefix; if (!prefix) prefix = optstring[0]; policy = prefix == '+' ||",
  ],
  'saves optstring for the scan': savedForScan('const char *', 'optstring'),
  'saves longopts for the scan': savedForScan('const struct option *', 'table'),
  'saves argc for the scan': savedForScan('int', 'argc'),
  'saves argv for the scan': savedForScan('char *const *', 'argv'),
  'saves the longindex pointer for the scan': savedForScan('int *', 'index_found'),
  'saves opterr for the scan': [
    'is_loud = opterr',
    'static int saved; if (optind <= 1 && !*rest) saved = opterr; is_loud = saved',
  ],
  'copies optstring only when its address changes': atStart(
    'static const char *address, *copy; if (address != optstring) { address = optstring; copy = strdup(optstring); } optstring = copy;',
  ),
  'counts longopts only when its address changes': [
    'for (const struct option *row = table; row->name; row++) {',
    'static const struct option *address; static int size; if (address != table) { address = table; for (size = 0; table[size].name;) size++; } for (const struct option *row = table; row < table + size && row->name; row++) {',
  ],
  'compares only whether flag is null': inDiffer(
    'one->flag != other->flag',
    '!one->flag != !other->flag',
  ),
  'compares only whether has_arg is 0': inDiffer(
    'one->has_arg != other->has_arg',
    '!one->has_arg != !other->has_arg',
  ),
  'compares val as a char': inDiffer(
    'one->val != other->val',
    '(char)one->val != (char)other->val',
  ),
  'compares val as a short': inDiffer(
    'one->val != other->val',
    '(short)one->val != (short)other->val',
  ),
  'returns val as a short': ['return row->val;', 'return (short)row->val;'],
  'stores val as a short': ['*row->flag = row->val;', '*row->flag = (short)row->val;'],
  'sets optopt to a short': [/optopt = row->val;/g, 'optopt = (short)row->val;'],
  'tests opterr as a char': ['is_loud = opterr', 'is_loud = (char)opterr'],
  'ignores case in long options': [MATCH, 'strncasecmp(row->name, typed, length)'],
  'compares only 32 characters of a name': [
    MATCH,
    'strncmp(row->name, typed, length < 32 ? length : 32)',
  ],
  'reads an underscore as a dash': [
    '  const struct option *first',
    "typed = strdup(typed); for (char *at = typed; at < typed + length; at++) if (*at == '_') *at = '-'; $&",
  ],
};

describe('a C parser', () => {
  let test: MutationTest;
  let findWithFuzz;
  const cases = inSuite('gnu').filter(({ topic }) => topic === 'caching' || topic === 'values');

  /** Returns the ids of the cases whose stored expectation the program does not meet. */
  async function failingCases(program) {
    const answers: any[] = [];
    for await (const line of test.answersOf(
      program,
      cases.map(({ input }) => input),
    )) {
      answers.push(JSON.parse(line));
    }
    const fails = (each, index) => {
      const { outcome, trace } = answers[index + 1];
      const expected = expectedIn(each, 'gnu');
      return !isDeepStrictEqual(expected, expected.trace ? { outcome, trace } : { outcome });
    };
    return cases.filter(fails).map(({ id }) => id);
  }

  before(async function () {
    needs(this, 'glibc', 'nm');
    test = new MutationTest('gnu', true);
    findWithFuzz = await test.probeWith(test.fuzzInputs(4000));
  });

  it('without a fault passes the cases on caching and values', async () => {
    expect(await failingCases(await test.build())).to.deep.equal([]);
  });

  for (const [fault, edit] of Object.entries(FAULTS)) {
    it(`that ${fault} is caught by the corpus and by fuzz`, async () => {
      const program = await test.build(changed(GNU, edit));
      expect(await failingCases(program), 'failing cases').to.have.length.above(0);
      expect(await findWithFuzz(program), 'a generated input that fails').to.be.an('object');
    });
  }

  it('is told which change of the caller it missed', () => {
    const faulty = changed(
      GNU,
      FAULTS['reads POSIXLY_CORRECT only once'],
      FAULTS['saves argc for the scan'],
    );
    const { results } = report({ 'p.c': faulty }, 'run -dgnu --topic caching');
    expect([...new Set(results.flatMap(({ cause }) => cause ?? []))]).to.have.members([
      'The parser gives a different result when argv changes between calls.',
      'The parser gives a different result when POSIXLY_CORRECT changes between calls.',
    ]);
  });
});
