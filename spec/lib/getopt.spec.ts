// Tests the parts of the parser that C does not have, such as iteration and argument validation.
import { expect } from 'chai';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getopt, getopt_clip, getopt_long, getopt_long_clip, getopt_long_only } from '../../lib';
import { ROOT, needs, node, run, scratch } from '../support/programs';

const words = (line) => ['prog', ...line.split(' ')];
const COLORS = [
  { name: 'color', has_arg: 1, val: 'c' },
  { name: 'column', has_arg: 0, val: 300 },
];

function script(body) {
  const file = join(scratch(), 'tool.js');
  writeFileSync(file, `const { getopt } = require(${JSON.stringify(ROOT)});\n${body}`);
  return file;
}

describe('the iterator', () => {
  it('resumes after a loop is left early', () => {
    const g = getopt(words('-abc'), 'abc');
    const [first] = g;
    expect([first, ...g]).to.deep.equal(['a', 'b', 'c']);
  });

  it('keeps two scans apart', () => {
    const one = getopt(words('-ab'), 'ab');
    const other = getopt(words('-ba'), 'ab');
    expect({ one: one.getopt(), other: other.getopt() }).to.deep.equal({ one: 'a', other: 'b' });
    expect({ one: one.getopt(), other: other.getopt() }).to.deep.equal({ one: 'b', other: 'a' });
  });

  it("permutes the caller's own array", () => {
    const argv = words('x -a y');
    const g = getopt(argv, 'a', { posixlyCorrect: false });
    expect([...g]).to.deep.equal(['a']);
    expect(g.argv).to.equal(argv).and.deep.equal(words('-a x y'));
  });

  it('has no internals that an assignment could reach', () => {
    const g = getopt(words('-ab'), 'ab');
    expect(Object.keys(g)).to.have.members(
      'argv optind optarg optopt opterr optreset longindex attached error errno'.split(' '),
    );
    g.getopt();
    Object.assign(g, { optstring: 'x', longopts: 1, word: '', position: 0, rules: 1, settings: 1 });
    expect([...g]).to.deep.equal(['b']);
  });

  it('takes other tables for one call only', () => {
    const g = getopt(words('-ba --color red -b'), ':a');
    expect(g.getopt('b'), '-b with another optstring').to.equal('b');
    expect(g.getopt(), "-a with the parser's optstring").to.equal('a');
    expect({ result: g.getopt('', COLORS), optarg: g.optarg }).to.deep.equal({
      result: 'c',
      optarg: 'red',
    });
    expect(g.getopt(), "-b with the parser's optstring").to.equal('?');
    expect(() => (g as any).getopt(undefined, COLORS)).to.throw(TypeError, 'optstring must');
  });

  it('pairs each result with its own argument, even where optarg is stale', () => {
    const g = getopt(words('-fx -a -o -a'), 'af:o::', { dialect: 'musl' });
    const [first, second] = g.entries();
    expect({ first, second, optarg: g.optarg }).to.deep.equal({
      first: ['f', 'x'],
      second: ['a', null],
      optarg: 'x',
    });
    expect([...g.entries()]).to.deep.equal([
      ['o', null],
      ['a', null],
    ]);
  });

  it('returns val exactly as declared', () => {
    const rows = [97, 'a', 'verbose', -7].map((val, index) => ({
      name: `n${index}`,
      has_arg: 0,
      val,
    }));
    expect([...getopt_long(words('--n0 --n1 --n2 --n3'), '', rows)]).to.deep.equal([
      97,
      'a',
      'verbose',
      -7,
    ]);
  });

  it('leaves longindex alone on short options and errors', () => {
    const g = getopt_long(words('-a --column -a --nope'), ':a', COLORS);
    expect(Array.from(g, () => g.longindex)).to.deep.equal([-1, 1, 1, 1]);
  });

  it('takes a code point for a character', () => {
    const g = getopt(words('-é😀x -😁'), ':é😀:');
    expect(
      Array.from(g, (c) => ({ c, optarg: g.optarg, optopt: g.optopt, code: g.code })),
    ).to.deep.equal([
      { c: 'é', optarg: null, optopt: 0, code: 0xe9 },
      { c: '😀', optarg: 'x', optopt: 0, code: 0x1f600 },
      { c: '?', optarg: null, optopt: '😁', code: 63 },
    ]);
  });

  it('ends the table at a null name', () => {
    const g = getopt_long(words('--color=x'), ':', [{ name: null }, ...COLORS]);
    expect(g.getopt()).to.equal('?');
  });

  it('has one function for both names of CLIP, in any dialect', () => {
    expect(getopt_clip).to.equal(getopt_long_clip);
    const g = getopt_clip(words('-a'), ':a', [], { dialect: 'gnu' });
    expect({
      first: g.getopt(),
      second: g.getopt(),
      errno: g.errno,
      kind: g.error!.kind,
    }).to.deep.equal({ first: -1, second: -1, errno: 'EINVAL', kind: 'missing-long-equivalent' });
  });

  it('does not reorder an argv that was rewritten before a restart', () => {
    for (const rewrite of [
      (g, fresh) => (g.argv = fresh),
      (g, fresh) => g.argv.splice(0, 9, ...fresh),
    ]) {
      const g = getopt(words('x -a -a -a'), 'af:', { posixlyCorrect: false });
      g.getopt();
      g.getopt();
      rewrite(g, words('-f value -a'));
      g.optind = 0;
      expect(Array.from(g, (c) => ({ c, optarg: g.optarg }))).to.deep.equal([
        { c: 'f', optarg: 'value' },
        { c: 'a', optarg: null },
      ]);
    }
  });

  describe('errors as data', () => {
    for (const [line, kind, option, candidates, message] of [
      ['-xa', 'unknown-option', '-x', [], "invalid option -- 'x'"],
      ['--no=1', 'unknown-option', '--no', [], "unrecognized option '--no=1'"],
      [
        '--col',
        'ambiguous-option',
        '--col',
        ['color', 'column'],
        "option '--col' is ambiguous; possibilities: '--color' '--column'",
      ],
      ['--colo', 'missing-argument', '--colo', [], "option '--color' requires an argument"],
      [
        '-W colu=1',
        'unexpected-argument',
        '-W colu',
        [],
        "option '-W column' doesn't allow an argument",
      ],
    ] as const) {
      it(`describes ${line} with messages off, then clears it`, () => {
        const g = getopt_long(words(line), 'aW;', COLORS, { stderr: () => expect.fail() });
        g.opterr = 0;
        g.getopt();
        expect(g.error).to.deep.equal({ kind, option, candidates, message: `prog: ${message}` });
        g.getopt();
        expect(g.error).to.equal(null);
      });
    }
  });

  describe("a programmer's bad call", () => {
    const long = getopt_long as any;
    const changed = (change) => () => {
      const rows: any[] = [];
      const g = getopt_long(words('--x'), '', rows);
      change(g, rows);
      g.getopt();
    };
    for (const [named, call] of Object.entries({
      'argv must': () => long('-a', '', []),
      'argv[1] must': () => long(['prog', 5], '', []),
      'argv[1] must be a string, not null': changed((g) => (g.argv[1] = null)),
      'optstring must': () => long([], null, []),
      'longopts must': () => long([], ''),
      'longopts[0] must': () => long([], '', [null]),
      'longopts[0].name': () => long([], '', [{ has_arg: 0, val: 1 }]),
      'longopts[0].has_arg must be 0, 1 or 2, not 7': () =>
        long([], '', [{ name: 'a', has_arg: 7, val: 1 }]),
      'longopts[0].has_arg must be 0, 1 or 2, not 3': changed((_, rows) =>
        rows.push({ name: 'x', has_arg: 3, val: 1 }),
      ),
      'longopts[0].flag': () => long([], '', [{ name: 'a', has_arg: 0, flag: true, val: 1 }]),
      'longopts[0].val': () => long([], '', [{ name: 'a', has_arg: 0, val: 1.5 }]),
      'settings must': () => (getopt as any)([], '', []),
      'settings.dialect must be one of gnu, illumos, freebsd, macos, openbsd, musl, not "constructor"':
        () => long([], '', [], { dialect: 'constructor' }),
      'settings.posixlyCorrect': () => long([], '', [], { posixlyCorrect: 1 }),
      'settings.stderr': () => long([], '', [], { stderr: process.stderr }),
      'settings.offset': () => long([], '', [], { offset: -1 }),
      'optind must': changed((g) => (g.optind = -1)),
    })) {
      it(`throws a TypeError: ${named}`, () => expect(call).to.throw(TypeError, named));
    }
  });

  describe('in a process', () => {
    it('starts, and restarts, after the script in process.argv', () => {
      const file = script(`
        const g = getopt(process.argv, 'a');
        const passes = [g.optind, 0, 1].map((start) => ((g.optind = start), [...g, g.argv.slice(g.optind)]));
        console.log(JSON.stringify(passes));`);
      const { stdout, stderr } = node([file, 'x', '-az']);
      expect(JSON.parse(stdout)).to.deep.equal(Array(3).fill(['a', '?', ['x']]));
      expect(stderr).to.equal(`${file}: invalid option -- 'z'\n`.repeat(3));
    });

    it('takes a whole copy of process.argv as it takes process.argv', () => {
      const file = script(`const g = getopt([...process.argv], 'a');
        g.argv[1] = 'renamed';
        console.log(...g, g.argv.slice(g.optind), (g.optind = 0), ...g);`);
      expect(node([file, 'x', '-z'])).to.include({
        stdout: "? [ 'x' ] 0 ?\n",
        stderr: "renamed: invalid option -- 'z'\n".repeat(2),
      });
    });

    for (const [title, setUp, env] of [
      ['a packaged Electron app', 'process.argv.splice(1, 1)', {}],
      ['electron main.js', 'process.defaultApp = true', {}],
      ['Electron run as Node', '', { ELECTRON_RUN_AS_NODE: '1' }],
    ] as const) {
      it(`reads every argument of ${title}`, () => {
        const file = script(`process.versions.electron = '30.0.0'; ${setUp};
          const g = getopt(process.argv, 'ab');
          console.log(...g, g.argv.slice(g.optind));`);
        expect(node([file, '-a', '-b'], { env }).stdout).to.equal('a b []\n');
      });
    }

    it('finds the script of a Worker that was started under node -e', () => {
      const file = script(
        `const g = getopt(process.argv, 'a'); console.log(...g, g.argv.slice(g.optind));`,
      );
      const code = `new (require('worker_threads').Worker)(${JSON.stringify(file)}, { argv: ['-a'] })`;
      expect(node(['-e', code]).stdout).to.equal('a []\n');
    });

    it('loses no word under node -e, which has no script', () => {
      const code = `[...require('.').getopt(process.argv, 'ab')].join('')`;
      expect(node(['-p', code, '--', '-a', '-b']).stdout).to.equal('ab\n');
    });

    it('obeys an empty POSIXLY_CORRECT, unless the setting says otherwise', () => {
      const file = script(`for (const settings of [{}, { posixlyCorrect: false }])
        console.log([...getopt(['prog', 'x', '-a'], 'a', settings)].length);`);
      expect(node([file], { env: { POSIXLY_CORRECT: '' } }).stdout).to.equal('0\n1\n');
      expect(node([file]).stdout).to.equal('1\n1\n');
    });

    it('loses no message to process.exit, even into a full pipe', function () {
      needs(this, 'sh', 'sleep', 'cat');
      const file = script(`process.stderr; // This makes the pipe non-blocking.
        [...getopt(['prog', '-' + 'x'.repeat(20000)], '')];
        process.exit(2);`);
      const { stdout } = run('sh', [
        '-c',
        '"$0" "$1" 2>&1 | (sleep 0.3; cat)',
        process.execPath,
        file,
      ]);
      expect(stdout).to.equal("prog: invalid option -- 'x'\n".repeat(20000));
    });
  });

  describe('work on a long argv', () => {
    // Counts reads and writes of argv, since a clock would make the test flaky.
    function accesses(size, pattern, afterCall, dialect = 'gnu' as any) {
      let count = 0;
      const argv = new Proxy(words(Array(size).fill(pattern).join(' ')), {
        get: (target, key) => (count++, target[key]),
        set: (target, key, value) => (count++, Reflect.set(target, key, value)),
      });
      const g = getopt_long(argv, 'af:', [], { dialect, posixlyCorrect: false });
      for (let calls = 0; g.getopt() !== -1; calls++) afterCall(g, calls);
      return count;
    }
    for (const [title, pattern, afterCall] of [
      ['options and operands alternate', 'x -a', () => {}],
      ['many operands wait for many options', 'x -a -a -a', () => {}],
      ['the caller takes an extra word', 'x -a y', (g) => g.optind++],
      ['the caller gives a word back', 'x -f y', (g) => g.optind--],
      [
        'the caller steps back among the operands',
        'x -a',
        (g, calls) => (g.optind -= calls % 2 ? 0 : 2),
      ],
    ] as const) {
      it(`is linear when ${title}`, () => {
        expect(
          accesses(4000, pattern, afterCall) / accesses(1000, pattern, afterCall),
        ).to.be.within(3.9, 4.1);
      });
    }

    for (const dialect of ['freebsd', 'macos', 'openbsd'] as const) {
      it(`is linear in ${dialect}, up to a million alternating words`, () => {
        const few = accesses(1000, 'x -a', () => {}, dialect);
        const many = accesses(4000, 'x -a', () => {}, dialect);
        expect(many / few).to.be.within(3.9, 4.1);
        const g = getopt_long(words(`${'x -a '.repeat(5e5)}x`), 'a', [], {
          dialect,
          posixlyCorrect: false,
        });
        expect({
          options: [...g].length,
          optind: g.optind,
          lastOption: g.argv.lastIndexOf('-a'),
        }).to.deep.equal({ options: 5e5, optind: 5e5 + 1, lastOption: 5e5 });
      });
    }

    it('reads a cluster of a million letters', () => {
      for (const dialect of ['gnu', 'illumos', 'freebsd', 'musl'] as const) {
        const g = getopt_long_only(['prog', `-${'a'.repeat(1e6)}`], 'a', COLORS, { dialect });
        expect([...g]).to.have.length(1e6);
      }
    });
  });
});
