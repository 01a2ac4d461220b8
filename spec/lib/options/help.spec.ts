// Tests the help page and formatColumns.
import { expect } from 'chai';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { defineOptions, formatColumns } from '../../../lib/options';
import { SEED, oneOf, textOf } from '../../support/random';

const lines = (...each) => each.map((line) => `${line}\n`).join('');

describe('help', () => {
  const cli = defineOptions({
    name: 'tool',
    summary: 'Counts things.',
    operands: [{ name: 'file', help: 'what to read' }],
    options: {
      verbose: { short: 'v', help: 'say more' },
      output: { short: 'o', value: 'file', help: 'where to write' },
    },
  });
  const USAGE = 'usage: tool [-hv] [-o <file>] [--help] [--output <file>] [--verbose] <file>';

  it("has cmdline-3's usage line and page", () => {
    expect(cli.usage()).to.equal(USAGE);
    expect(cli.help({ width: 80 })).to.equal(
      lines(
        USAGE,
        '',
        'Counts things.',
        '',
        '  file                 what to read',
        '  -h, --help           show this help and exit',
        '  -o, --output <file>  where to write',
        '  -v, --verbose        say more',
      ),
    );
  });

  it('breaks the usage line between brackets', () => {
    expect(cli.help({ width: 50 })).to.include(
      lines(
        'usage: tool [-hv] [-o <file>] [--help]',
        '       [--output <file>] [--verbose] <file>',
      ),
    );
  });

  it('shows groups, pairs and kinds of value, and hides what is hidden', () => {
    const help = defineOptions({
      name: 'x',
      operands: [{ name: 'in', optional: true, repeated: true }],
      options: {
        secret: { short: 's', hidden: true },
        human: { short: ['h', 'H'], help: 'one\ttwo\nthree' },
        color: { short: 'c', value: 'when', optional: true, group: 'Look' },
        bold: { disable: true, group: 'Look' },
        ids: { short: 'I', long: false, value: 'id', list: true },
      },
    }).help({ width: 200 });
    expect(help).to.equal(
      lines(
        'usage: x [-hH] [-c[<when>]] [-I <id>,...] [--bold] [--color[=<when>]] [--help] [--human] [--no-bold] [<in>...]',
        '',
        '  in',
        '  -h, -H, --human       one two',
        '                        three',
        '  --help                show this help and exit',
        '  -I <id>,...',
        '',
        'Look:',
        '  --bold',
        '  -c, --color[=<when>]',
        '  --no-bold             turn off --bold',
      ),
    );
  });
});

describe('formatColumns', () => {
  for (const [title, text, width, expected] of [
    ['aligns columns', 'a\tbb\tc\naaa\tb\tc', 80, ['a    bb  c', 'aaa  b   c']],
    ['breaks inside a cell', 'a\vaa\tb\vc\vd', 80, ['a   b', 'aa  c', '    d']],
    [
      'lets a plain line leave alignment alone',
      'a\tb\na long heading\n\naa\tb',
      80,
      ['a   b', 'a long heading', '', 'aa  b'],
    ],
    ['keeps tables independent', 'a\tb\n\f\naaaa\tb', 80, ['a  b', 'aaaa  b']],
    ['wraps the last column under itself', '-a\tone two three', 12, ['-a  one two', '    three']],
    ["keeps a plain line's indentation", '  one two three', 10, ['  one two', '  three']],
    ['keeps the last column beside when half is left', '--all-of\tone', 20, ['--all-of  one']],
    [
      'moves it down when less is',
      '--all-off\tone two three four',
      20,
      ['--all-off', '     one two three', '     four'],
    ],
    ['lets a word that no line can hold overflow', 'a bcdefghij k', 4, ['a', 'bcdefghij', 'k']],
    [
      'keeps a URL whole',
      '-a\tsee https://example.org/日本語 too',
      12,
      ['-a  see', '    https://example.org/日本語', '    too'],
    ],
    ['breaks CJK text, but not before its full stop', '日本語。です', 6, ['日本', '語。で', 'す']],
    [
      'breaks no escape sequence',
      '\x1b[1;31m日本語\x1b[0m日本',
      5,
      ['\x1b[1;31m日本', '語\x1b[0m日', '本'],
    ],
    [
      'counts terminal columns',
      '日本\tx\n👩‍👩‍👧\tx\ne\u0301\tx',
      80,
      ['日本  x', '👩‍👩‍👧    x', 'e\u0301     x'],
    ],
  ] as const) {
    it(title, () => expect(formatColumns(text, { width })).to.equal(lines(...expected)));
  }

  it('lays out a word of half a million characters', () => {
    for (const letter of ['x', 'é']) {
      const word = letter.repeat(5e5);
      expect(formatColumns(`a\t${word}`, { width: 80 }) === `a  ${word}\n`).to.equal(true);
    }
  });

  it('rejects a width that is not a number', () => {
    expect(() => formatColumns('', { width: NaN })).to.throw(TypeError, 'width must');
  });

  it('loses no word, and exceeds the width only with a word that it cannot break', () => {
    const word = textOf(['a', 'b', '-', '日', '😀', '👩‍👩‍👧', 'e\u0301', '\u3000'], 1, 12);
    const separator = oneOf(' ', ' ', ' ', '    ', '\t', '\t\t', '\v', '\n', '\n   ', '\f');
    const pieces = fc.array(fc.tuple(separator, word), { maxLength: 30 });
    const letters = (text) => [...text.replace(/[ \t\v\n\f]/g, '')].sort();
    const property = fc.property(pieces, fc.integer({ min: 4, max: 90 }), (pairs, width) => {
      const text = pairs.flat().join('');
      const output = formatColumns(text, { width });
      const tooWide = output.split('\n').filter((line) => stringWidth(line) > width);
      for (const line of tooWide) expect(line).to.match(/^ *[^ ][^ 日]*$/);
      expect(letters(output)).to.deep.equal(letters(text));
      const short = pairs.map(([, each]) => each).filter((each) => stringWidth(each) <= width / 4);
      expect(output.split(/[ \n]/)).to.include.members(short);
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });
});
