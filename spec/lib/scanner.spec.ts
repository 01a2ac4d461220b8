// Changes that a caller can make between calls, which neither the corpus nor the recordings cover.
import { expect } from 'chai';
import { getopt, getopt_long } from '../../lib';

const words = (line) => ['prog', ...line.split(' ')];
const finish = (g) => ({ options: [...g], operands: g.argv.slice(g.optind), argv: g.argv });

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
          expect({ result: g.getopt(), argv: g.argv }).to.deep.equal({
            result: 'b',
            argv: words(line),
          });
        });
      }

      it('a restart finds the operands where C has moved them', () => {
        const g = scanOf('x -a y -b', dialect, 2);
        g.optind = 0;
        expect({ result: g.getopt(), optind: g.optind, argv: g.argv }).to.deep.equal({
          result: 'a',
          optind: 2,
          argv: words('-a x y -b'),
        });
      });

      it('an option that is read again loses no operand', () => {
        const g = scanOf('x -a -b', dialect, 1);
        g.optind--;
        expect(finish(g)).to.deep.include({ options: ['a', 'b'], operands: ['x'] });
      });

      it('words that are added after the end are scanned', () => {
        const g = scanOf('x -a', dialect, 2);
        g.argv.push('-b', 'y');
        expect(finish(g)).to.deep.include({ options: ['b'], operands: ['x', 'y'] });
      });

      it('an argv that is cut among its operands keeps the rest', () => {
        const g = scanOf('x y z -a', dialect, 1);
        g.argv.length = 3;
        expect(finish(g)).to.deep.equal({ options: [], operands: ['x', 'y'], argv: words('x y') });
      });

      it('an argv that is cut after its last operand is put in order', () => {
        const g = scanOf('x -a y -b z -c', dialect, 3);
        g.argv.pop();
        expect(finish(g)).to.deep.include({ options: [], argv: words('-a -b x y z') });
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

  it('POSIXLY_CORRECT is not read if the optstring or the function already decides', () => {
    const saved = process.env;
    let reads = 0;
    function readsFor(dialect, optstring, parse: any = getopt_long) {
      reads = 0;
      const longopts = parse === getopt ? [] : [[]];
      Array.from(parse(words('-a x -a y'), optstring, ...longopts, { dialect }));
      return reads;
    }
    try {
      process.env = Object.defineProperty({}, 'POSIXLY_CORRECT', { get: () => void reads++ });
      expect({
        gnu: readsFor('gnu', 'a'),
        gnuPlus: readsFor('gnu', '+a'),
        gnuMinus: readsFor('gnu', '-a'),
        illumosPlus: readsFor('illumos', '+a'),
        illumosMinus: readsFor('illumos', '-a'),
        freebsdPlain: readsFor('freebsd', 'a', getopt),
      }).to.deep.equal({
        gnu: 1,
        gnuPlus: 0,
        gnuMinus: 0,
        illumosPlus: 0,
        illumosMinus: 1,
        freebsdPlain: 0,
      });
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
