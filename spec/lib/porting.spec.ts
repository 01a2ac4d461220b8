// Tests the forms that let C code be ported line by line, such as tuples and NULL for longopts.
import { expect } from 'chai';
import { getopt, getopt_long } from '../../lib';

describe('C as it is written', () => {
  it('has tuples and objects in one table, read live up to a row of zeros', () => {
    const brief = { value: 0 };
    const rows: any[] = [['all', 0, 0, 'a'], { name: 'brief', has_arg: 0, flag: brief, val: 7 }];
    const g = getopt_long(['prog', '--al', '--br', '--key=1', '--each', '--late'], ':', rows);
    expect({ first: g.getopt(), second: g.getopt(), brief: brief.value }).to.deep.equal({
      first: 'a',
      second: 0,
      brief: 7,
    });
    rows.push({ name: 'key', has_arg: 1, flag: 0, val: 'k' }, [0, 0, 0, 0], ['late', 0, 0, 'l']);
    rows[0][0] = 'each';
    expect([...g]).to.deep.equal(['k', 'a', '?']);
  });

  for (const [row, message] of [
    [['all', 0, 'a'], 'longopts[1] must be [name, has_arg, flag, val], but has 3 items'],
    [['all', 7, null, 'a'], 'longopts[1][1] (has_arg) must be 0, 1 or 2, not 7'],
    [['all', 0, 'a', null], 'longopts[1][2] (flag) must be an object, null or 0, not "a"'],
    [[5, 0, null, 'a'], 'longopts[1][0] (name) must be'],
    [undefined, 'longopts[1] must be an object or an array'],
  ] as const) {
    it(`throws, at once or when the row is reached: ${message}`, () => {
      const rows: any[] = [['one', 0, 0, 1]];
      const g = getopt_long(['prog', '--all'], '', rows);
      rows.push(row);
      expect(() => getopt_long(['prog'], '', rows)).to.throw(TypeError, message);
      expect(() => g.getopt()).to.throw(TypeError, message);
    });
  }

  it('gives the argument as a string, or names the option that has none', () => {
    const g = getopt_long(['prog', '-f', '', '-a', '--col', '-z'], ':af:', [['color', 2, 0, 'c']]);
    const next = () => (g.getopt(), g.argument);
    expect(next()).to.equal('');
    for (const text of ["'-a'", "'--color'", "'-z'", 'no current option']) {
      expect(next).to.throw(TypeError, text);
    }
  });

  it('starts messages with programName, however the dialect names a program', () => {
    for (const dialect of ['gnu', 'freebsd', 'macos'] as const) {
      const g = getopt(['ProcessContainerFork.js', '-z'], ':', { dialect, programName: 'a/b' });
      g.getopt();
      expect(g.error!.message).to.match(/^a\/b: i/);
    }
  });

  it('takes NULL for the table of one call', () => {
    const g = getopt(['prog', 'x', '--a', '--a'], ':a');
    expect(g.getopt(':a', null), 'the second dash of --a').to.equal('?');
    expect(g.getopt(':a', null), 'the a of --a').to.equal('a');
    expect(g.getopt(':', [['a', 0, 0, 5]]), '--a as a long option').to.equal(5);
  });

  for (const dialect of ['gnu', 'illumos'] as const) {
    it(`leaves optind at 1 after an empty argv, in ${dialect}`, () => {
      const g = getopt_long([], 'a', [], { dialect });
      expect({ result: g.getopt(), optind: g.optind }).to.deep.equal({ result: -1, optind: 1 });
    });
  }

  it("reads argv[0] after optind = 0 in illumos's getopt, as zoneadm expects", () => {
    const g = getopt(['-c', '-v'], 'cv', { dialect: 'illumos' });
    g.optind = 0;
    expect([...g]).to.deep.equal(['c', 'v']);
  });
});
