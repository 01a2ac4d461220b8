// Ports each idiom of spec/fixtures/idioms.c line by line, and compares the output with glibc's.
import { expect } from 'chai';
import { join } from 'node:path';
import { compileC } from '../../conformance/runner/running/toolchain';
import { getopt, getopt_long } from '../../lib';
import { ROOT, needs, run } from '../support/programs';

/** The state that spec/fixtures/idioms.c keeps in globals. */
class Program {
  output = '';
  rows: any[] = [{ name: 'all', has_arg: 0, val: 'a' }];
  settings = { posixlyCorrect: false, stderr: (text) => (this.output += text) };
  g;

  constructor(letters, argv) {
    this.g = getopt_long(argv, letters, this.rows, this.settings);
  }
  print = (text) => (this.output += `${text}\n`);
  next = () => {
    const c = this.g.getopt();
    this.print(`${this.g.code} ${this.g.optind} ${this.g.optarg}`);
    return c;
  };
  finish = () => {
    while (this.next() !== -1);
  };
}

const PORTS: Record<string, (program: Program) => void> = {
  plain: ({ finish }) => finish(),
  'take-and-return'({ g, next, print }) {
    for (let c; (c = next()) !== -1;) {
      if (c === 'p') print(g.argv[g.optind++]);
      if (c === 'f' && g.optarg[0] === '-') g.optind--;
    }
  },
  'finish-early'({ g, next }) {
    for (let c; (c = next()) !== -1;) if (c === 'e') g.optind = g.argv.length;
  },
  restart({ g, next, finish }) {
    next();
    g.optind = 0;
    finish();
    g.optind = 1;
    finish();
  },
  digits({ g, next, print }) {
    for (let at = g.optind, lastAt = 0, number = 0; next() !== -1; lastAt = at, at = g.optind) {
      print((number = (at === lastAt ? number * 10 : 0) + g.code - 48));
    }
  },
  'look-around'({ g, next, print }) {
    while (g.optind < g.argv.length && g.argv[g.optind] !== '-5' && next() !== -1)
      print(g.argv[g.optind - 1]);
  },
  'look-behind'({ g, next, print }) {
    while (next() !== -1) print(g.argv[g.optind - 1]);
  },
  'other-tables'({ g, rows, print }) {
    for (let letters = 'as', c = 0; c !== -1;) {
      if ((c = g.getopt(letters, rows)) === ('s' as any)) letters = '-m:';
      print(`${g.code} ${g.optind} ${g.optarg}`);
    }
  },
  'fresh-longindex'({ g, print }) {
    for (g.longindex = -1; g.getopt() !== -1; g.longindex = -1) print(g.longindex);
  },
  'replace-argv'({ g, next, finish }) {
    next();
    g.argv = ['prog', 'y', '-a', '-b'];
    g.optind = 0;
    finish();
  },
  'null-out'({ g, next }) {
    while (next() !== -1) g.argv[g.optind - 1] = null;
  },
  subcommand(program) {
    program.finish();
    const g = getopt(program.g.argv, 'm:', { ...program.settings, offset: program.g.optind });
    while (g.getopt() !== -1) program.print(`${g.code} ${g.optind}`);
    program.g = g;
  },
  rename({ g, next, finish }) {
    next();
    g.argv[0] = 'other';
    finish();
  },
  attached({ g, next, print }) {
    while (next() !== -1) print(g.attached ? 'attached' : 'separate');
  },
  'assign-optarg'({ g, next, print }) {
    while (next() !== -1) {
      if (g.optarg[0] === '=') g.optarg = g.optarg.slice(1);
      print(g.optarg);
    }
  },
  'wide-val'({ rows, finish }) {
    rows.push({ name: 'big', has_arg: 0, val: 0x100 }, { name: 'help', has_arg: 0, val: -130 });
    finish();
  },
  ordering({ g, next, print }) {
    for (let last = 0; next() !== -1; last = g.code) print(g.code > last ? 'up' : 'down');
  },
  extend({ rows, next }) {
    for (let c; (c = next()) !== -1;)
      if (c === 'm') rows.push({ name: 'port', has_arg: 1, val: 'p' });
  },
  hidden({ rows, finish }) {
    rows.push({ name: '-presume-tty', has_arg: 0, val: 300 });
    finish();
  },
  'own-words'({ g, next, print }) {
    g.opterr = 0;
    while (next() !== -1) print(`optopt ${g.optopt === 0 ? 0 : g.optopt.codePointAt(0)}`);
  },
};

describe('an idiom of real programs ports line by line', () => {
  let compiled;
  before(function () {
    needs(this, 'glibc');
    compiled = compileC(join(ROOT, 'spec/fixtures/idioms.c'), 'cc');
  });

  for (const [title, idiom, letters, line] of [
    ['advancing optind and stepping it back', 'take-and-return', 'af:p:', 'x -p 1 2 y -f -a z'],
    [
      'setting optind to argc to finish the permutation',
      'finish-early',
      'ae:',
      'host -a port -e sh -a -c',
    ],
    ['restarting with 0 in a cluster, then with 1', 'restart', 'ab', 'x -ab y --all'],
    ['comparing optind to tell -12 from -1 -2', 'digits', '0123456789', '-12 -1 -2 -345'],
    ['reading argv around optind', 'look-around', 'ab', 'x --al y -b -5 -a'],
    ['reading argv[optind - 1] inside a cluster', 'look-behind', 'a', 'op -a -xa y z -aa -aaa'],
    [
      'changing the optstring, whose order is kept',
      'other-tables',
      'as',
      'x -a -s y -m text --all -a',
    ],
    ['a fresh longindex before each call', 'fresh-longindex', 'a', '--all -a --al -z'],
    ['replacing argv', 'replace-argv', 'abS:', '-S words old'],
    ['nulling out consumed words', 'null-out', 'ab', 'x -a y --all -b z'],
    ["handing the rest to a subcommand's parser", 'subcommand', '+a', '-a commit x -m text -z'],
    ['overwriting argv[0]', 'rename', 'a', '-y -z --nope'],
    ['telling attached from separate', 'attached', 'k:', '-k1 -k 2 x -k -k -k-k'],
    ['assigning optarg', 'assign-optarg', 's:', '-s=5 -s =6 -s7'],
    ['a val above 255, or negative', 'wide-val', 'a', '--big --help -a'],
    ['ordering return values', 'ordering', 'abZ1', '-b --all -1Z -q'],
    ['extending longopts', 'extend', 'm:', '--port=1 -m tcp --po 80'],
    ['a hidden name with three dashes', 'hidden', '', '---presume-tty ---pre --presume-tty'],
    ['punctuation as options', 'plain', 'r::,::+::=::?', '-r,w -+x -=u -, -?'],
    ['printing custom error messages', 'own-words', 'f:', '-z --nope --all=1 -f'],
    ['printing custom error messages, with a leading colon', 'own-words', ':f:', '-z -f'],
  ]) {
    it(title, () => {
      const argv = ['prog', ...line.split(' ')];
      const expected = run(compiled, [idiom, letters, ...argv]);
      const program = new Program(letters, argv);
      PORTS[idiom](program);
      for (const word of program.g.argv.slice(program.g.optind)) program.print(`operand ${word}`);
      expect({ status: 0, stdout: program.output, stderr: '' }).to.deep.equal(expected);
    });
  }
});

describe('an idiom of BSD programs', () => {
  const scan = (dialect, optstring: string, line) =>
    getopt(['prog', ...line.split(' ')], optstring, { dialect });

  const finish = (g) => ({ options: [...g], operands: g.argv.slice(g.optind) });

  for (const dialect of ['freebsd', 'macos', 'openbsd']) {
    it(`stops at the host, and goes on after optreset = optind = 1, in ${dialect}`, () => {
      const g = scan(dialect, 'tv', '-t host -v rm -v x');
      expect([...g]).to.deep.equal(['t']);
      g.argv = g.argv.slice(g.optind);
      g.optreset = g.optind = 1;
      expect(finish(g)).to.deep.equal({ options: ['v'], operands: ['rm', '-v', 'x'] });
    });

    it(`leaves find's expression alone, in ${dialect}`, () => {
      const g = scan(dialect, 'Ldx', '-L . -depth -name x');
      expect(finish(g)).to.deep.equal({ options: ['L'], operands: ['.', '-depth', '-name', 'x'] });
    });

    it(`takes env's lone dash for an option, in ${dialect}`, () => {
      const g = scan(dialect, dialect === 'openbsd' ? 'i-' : '-i', '- -i A=b');
      expect(finish(g)).to.deep.equal({ options: ['-', 'i'], operands: ['A=b'] });
    });
  }
});
