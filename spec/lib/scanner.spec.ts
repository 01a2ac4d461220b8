// What a caller may do between calls, where neither the corpus nor the recordings go.
import { expect } from 'chai';
import { getopt, getopt_long } from '../../lib';

const words = (line) => ['prog', ...line.split(' ')];
const operandsOf = (g) => g.argv.slice(g.optind);

function scanOf(line, dialect, calls) {
  const g = getopt_long(words(line), 'abcf:', [], { dialect, posixlyCorrect: false });
  for (let nth = 0; nth < calls; nth++) g.getopt();
  return g;
}

describe('between two calls', () => {
  for (const dialect of ['gnu', 'illumos', 'freebsd', 'openbsd']) {
    describe(`in ${dialect}`, () => {
      for (const [how, line, put] of [
        ['replaced', 'x -b y -b z -b', (g, fresh) => (g.argv = fresh)],
        ['rewritten', '-b -f v -b -b -b', (g, fresh) => g.argv.splice(0, 9, ...fresh)],
        ['cut short', 'x -b y', (g, fresh) => g.argv.splice(0, 9, ...fresh)],
      ] as const) {
        it(`a restart leaves the order of an argv that was ${how}`, () => {
          const g = scanOf('x -a y -a z -a', dialect, 3);
          put(g, words(line));
          g.optind = 0;
          expect([g.getopt(), g.argv]).to.deep.equal(['b', words(line)]);
        });
      }

      it('a restart finds the operands where C has moved them', () => {
        const g = scanOf('x -a y -b', dialect, 2);
        g.optind = 0;
        expect([g.getopt(), g.optind, g.argv]).to.deep.equal(['a', 2, words('-a x y -b')]);
      });

      it('an option that is read again loses no operand', () => {
        const g = scanOf('x -a -b', dialect, 1);
        g.optind--;
        expect([[...g], operandsOf(g)]).to.deep.equal([['a', 'b'], ['x']]);
      });

      it('words that are added after the end are scanned', () => {
        const g = scanOf('x -a', dialect, 2);
        g.argv.push('-b', 'y');
        expect([[...g], operandsOf(g)]).to.deep.equal([['b'], ['x', 'y']]);
      });

      it('an argv that is cut among its operands keeps the rest', () => {
        const g = scanOf('x y z -a', dialect, 1);
        g.argv.length = 3;
        expect([[...g], g.argv, operandsOf(g)]).to.deep.equal([[], words('x y'), ['x', 'y']]);
      });

      it('an argv that is cut after its last operand is put in order', () => {
        const g = scanOf('x -a y -b z -c', dialect, 3);
        g.argv.pop();
        expect([[...g], g.argv]).to.deep.equal([[], words('-a -b x y z')]);
      });
    });
  }

  it('POSIXLY_CORRECT is read when it first matters, and again after a restart', () => {
    const saved = process.env;
    try {
      process.env = {};
      const g = getopt(words('-a x -b'), 'ab');
      g.getopt();
      process.env.POSIXLY_CORRECT = '';
      expect([...g]).to.deep.equal([]);
      process.env = {};
      g.optind = 0;
      expect([...g]).to.deep.equal(['a', 'b']);
    } finally {
      process.env = saved;
    }
  });

  it('optind = 0 goes on after the name at an offset, where plain getopt would read argv[0]', () => {
    const g = getopt(['-b', 'tool', '-a'], 'ab', { dialect: 'freebsd', offset: 1 });
    g.optind = 0;
    expect([...g]).to.deep.equal(['a']);
  });
});
