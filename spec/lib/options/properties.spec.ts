// Checks properties that must hold for every option table, on generated tables.
import { expect } from 'chai';
import { defineOptions } from '../../../lib/options';
import { caseCount } from '../../support/random';
import { lines, tables } from '../../support/tables';

describe('over generated tables', () => {
  it("a wrapper's known options and forwarded words account for every word, once and in order", () => {
    let checked = 0;
    for (const table of tables(caseCount(300)).filter(({ commands }) => !commands)) {
      const cli = defineOptions({
        ...table,
        unknown: 'forward',
        operands: [{ name: 'a', optional: true, repeated: true }],
      });
      for (const args of lines(60)) {
        const read = (count) => cli.parse({ args: args.slice(0, count), env: {} }) as any;
        const whole = read(args.length);
        if (whole.errors.some(({ kind }) => kind !== 'missing-option')) continue;
        // Each word must add itself to `forwarded`, or add to an option, or be a cluster that does
        // both.
        let before = read(0);
        args.forEach((word, index) => {
          const now = read(index + 1);
          const added = now.forwarded.slice(before.forwarded.length);
          const awaitsValue = now.errors.some(({ kind }) => kind === 'missing-argument');
          const isUsed = now.sequence.length > before.sequence.length || awaitsValue;
          const context = JSON.stringify({ table, args, index });
          expect(whole.forwarded.slice(0, now.forwarded.length), context).to.deep.equal(
            now.forwarded,
          );
          if (!isUsed) expect(added, context).to.deep.equal([word]);
          else if (word === '-vz' && added.length > 0) expect(added, context).to.deep.equal(['-z']);
          else if (word.startsWith('--') || !word.startsWith('-'))
            expect(added, context).to.deep.equal([]);
          else expect(added.join('').length, context).to.be.below(word.length);
          before = now;
        });
        checked++;
      }
    }
    expect(checked).to.be.above(1000);
  });

  it('nothing hidden is suggested, listed or shown in help', () => {
    let advised = 0;
    for (const { commands = {}, ...table } of tables(caseCount(300))) {
      const hiddenIn = (specs, spell) =>
        Object.entries<any>(specs).flatMap(([key, spec]) => (spec.hidden ? spell(key, spec) : []));
      const names = hiddenIn(table.options, (_, { long }) => [long].flat());
      const words = hiddenIn(commands, (key, { aliases = [] }) => [key, ...aliases]);
      const hidden = [...names, ...names.map((name) => `--${name}`), ...words];
      const cli = defineOptions({ ...table, ...(commands.run && { commands }) });
      expect(
        cli
          .help()
          .split(/[\s,[\]=]+/)
          .filter((word) => word.startsWith('--') || words.includes(word))
          .filter((word) => hidden.includes(word)),
      ).to.deep.equal([]);
      for (const args of [
        [],
        ...['--f', '--co', '--p', '--colr', '--fiel', '--prot', 'rum', 'wrek'].map((word) => [
          word,
        ]),
      ]) {
        const { errors, command } = cli.parse({ args, env: {} }) as any;
        for (const { kind, suggestions, candidates, message } of command ? [] : errors) {
          const listed = message.split(/possibilities:|one of/)[1]?.match(/[\w-]+/g) ?? [];
          const told = kind === 'invalid-value' ? [] : [...suggestions, ...candidates, ...listed];
          advised += told.length;
          expect(
            told.filter((each) => hidden.includes(each)),
            message,
          ).to.deep.equal([]);
        }
      }
    }
    expect(advised).to.be.above(200);
  });
});
