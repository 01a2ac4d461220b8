// Compares the ports of head, grep, uniq and seq with the GNU programs.
import { expect } from 'chai';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, needs, run, scratch, which } from './support/programs';
import { caseCount, oneOf, sample } from './support/random';

describe('a ported program beside the GNU one', function () {
  this.timeout(0);
  const cwd = scratch();
  const numbered = (count, word) =>
    Array.from({ length: count }, (_, index) => `${word(index)} ${index}`).join('\n');
  writeFileSync(
    join(cwd, 'a'),
    `${numbered(40, (index) => ({ 17: 'foo', 22: 'Bar -v', 39: 'FOO' })[index] ?? 'line')}\n`,
  );
  writeFileSync(
    join(cwd, 'two'),
    numbered(5, (index) => (index === 1 ? 'foo bar' : 'row')),
  );

  writeFileSync(join(cwd, 'runs'), 'one\nOne\nOne\n\n\ntwo\nthree\nthree');

  const pick = (list) => oneOf(...list.split('|')).map((item) => item.split(' '));
  /** Mostly right words, and now and then a wrong one. */
  const some = (right, wrong, maxLength) =>
    fc.array(
      fc.oneof({ weight: 9, arbitrary: pick(right) }, { weight: 1, arbitrary: pick(wrong) }),
      { maxLength },
    );

  const PROGRAMS = {
    head: {
      chosen: '-12 a|-n 3 a two|--lines=-2 two|a -12|-3cv a|-5x a|-n|- -q a',
      generated: fc.tuple(
        oneOf([], [], ['-3'], ['-12v'], ['-7c']),
        some(
          'a|a|two|-n 2|-n12|-n -3|-n +4|--lines=1|--li 0|-c 9|-c-4|--bytes=3|-q|-v|-qn1|--sil|--verb|--',
          '-x|-5|-n|--lines|--lines=|-n x|--quiet=1|--nope|nope',
          5,
        ),
      ),
    },
    grep: {
      chosen:
        '-n foo a|a -e foo -e Bar|-12 foo a|-1 -2 foo a|-1n2 foo a|foo -12 a|-e -v a|-- -v a|foo|-e',
      generated: fc.tuple(
        some(
          '-e foo|-ebar|--regexp=Bar|--rege row|-i|-n|-c|-v|-H|-h|-1|-2|-10|-in|-n3|-C 1|--context=0|--ign|--line-n|--cou',
          '-j|-C x|--count=1|--nope|-:',
          3,
        ),
        oneOf(['foo'], ['a'], []),
        some('a|a|two|-e foo|-n|-1|-11|-i', 'nope|-C|--regexp|--', 3),
      ),
    },
    uniq: {
      chosen: 'runs|runs -c|--group= runs|--group=b runs|--all-repeated= runs|--all=s runs|-w',
      generated: fc.tuple(
        some('-c|-d|-D|-i|-u|-w1|-s 2|--group|--gr=a|--all-r=p|--ign', '-x|-w x|--group=x', 2),
        oneOf(['runs'], ['-'], []),
        some('-i|-w 3|--skip-c=1|--all-repeated|--group=p', '--count=1|--nope|--check', 1),
      ),
    },
    seq: {
      chosen: '-2 2|-w -10 5 10|-s -1 3|5 -2 -5|-- -1 1|-w -- 8 10|1 2 3 -w|-s|-w5',
      generated: fc.tuple(
        some(
          '-w|-s ,|-s:|-s -1|-ws+|--sep=ab|--separator --|--eq',
          '-x|--nope|--equal-width=1|-w1',
          2,
        ),
        oneOf([], [], ['--']),
        some('1|3|12|-1|-2|-11', '0', 4),
      ),
    },
  };

  for (const [name, { chosen, generated }] of Object.entries(PROGRAMS)) {
    it(`${name} gives the same output, errors and status`, function () {
      needs(this, `GNU ${name}`);
      const lines = [
        ...chosen.split('|').map((line) => line.split(' ')),
        ...sample(generated, caseCount(80)).map((parts) => parts.flat(2)),
      ];
      const options = { cwd, argv0: name, input: 'foo in\nout\n' };
      const statuses = lines.map((args) => {
        const real = run(which(name), name === 'grep' ? ['-F', ...args] : args, options);
        expect(example(name, args, options), args.join(' ')).to.deep.equal(real);
        return real.status;
      });
      expect(statuses).to.include.members([0, 1]);
    });
  }
});
