// Checks on generated inputs that the inferred types include every value seen at run time.
import { expect } from 'chai';
import { scanInputs } from '../conformance/runner/cases/generators';
import { FEATURES, FUNCTIONS } from '../conformance/protocol';
import * as library from '../lib';
import { defineOptions } from '../lib/options';
import { DIALECT_NAMES } from '../lib/dialects/names';
import { caseCount, sample } from './support/random';
import { fileWith } from './support/runner';
import { levelsOf, lines, tables } from './support/tables';
import { typeErrors } from './support/typecheck';

const source = (value) =>
  JSON.stringify(value, (_, each) => (each === undefined ? '<undefined>' : each)).replaceAll(
    '"<undefined>"',
    'undefined',
  );
const distinct = (values) => `[${[...new Set(values.map(source))].join()}]`;

/** Each statement assigns the values seen at run time to the type that the compiler infers. */
function expectToCompile(imports, statements) {
  const errors = typeErrors([fileWith([imports, ...statements].join('\n'), 'seen.ts')]);
  const explained = errors
    .slice(0, 3)
    .map((error) => `${error}${statements[Number(/\((\d+),/.exec(error)![1]) - 2]}`);
  expect(explained).to.deep.equal([]);
}

describe('the inferred types are correct', () => {
  it('about what a parser returns, with its own tables or others', () => {
    const inputs = sample(scanInputs(FUNCTIONS, FEATURES), caseCount(600));
    const statements = inputs.map((input, nth) => {
      const { function: name, optstring, longopts, argv } = input;
      const rowsOf = (rows, form) => {
        const flagOf = ({ flag }) => (flag ? { value: 0 } : form === 1 ? 0 : null);
        if (form === 2 || rows === null) return null;
        return rows.map((row) =>
          form === 1
            ? [row.name, row.has_arg, flagOf(row), row.val]
            : { ...row, flag: flagOf(row) },
        );
      };
      const other = inputs.at(nth - 1);
      const own = [
        optstring,
        ...(name === 'getopt' ? [] : [rowsOf(longopts, (nth % 5) % 3)]),
        { dialect: DIALECT_NAMES[nth % 6] },
      ];
      const call = [
        other.optstring,
        ...(nth % 4 === 0 ? [] : [rowsOf(other.longopts, (nth % 7) % 3)]),
      ];
      const ownText = source(own).slice(1, -1);
      const callText = source(call).slice(1, -1);
      const start = (words) => Object.assign(library[name]([...words], ...own), { opterr: 0 });
      const entries = [argv, other.argv].flatMap((words) => [...start(words).entries()]);
      const g = start([...argv, ...other.argv]);
      g.getopt();
      const results = Array.from({ length: 9 }, () => g.getopt(...call));
      return `{ const g = ${name}([''], ${ownText}), all = [...g.entries()], one = g.getopt(${callText}); const seen: [typeof all, (typeof one)[]] = [${distinct(entries)}, ${distinct(results)}]; }`;
    });
    expectToCompile(`import { ${FUNCTIONS} } from 'getopt-long';`, statements);
  });

  it('about the results of an option table, from parse or main', () => {
    const statements = tables(caseCount(60)).flatMap((table) => {
      const cli = defineOptions(table);
      const results = lines(150).map(
        (args, nth) => cli.parse({ args, env: nth % 3 ? {} : { E: ['', '1'][nth % 2] } }) as any,
      );
      return ['parse', 'main'].map((method) => {
        const seen = results.filter(({ errors }) => method === 'parse' || errors.length === 0);
        const checks = [undefined, 'run', 'ruin'].flatMap((name) => {
          const levels = seen.flatMap(levelsOf).filter((level) => level.name === name);
          const type = name ? `Extract<R['command'], { name: '${name}' }>` : 'R';
          const check = (path, values) => `{ const seen: ${type}${path}[] = ${distinct(values)}; }`;
          if (levels.length === 0) return [];
          return [
            ...['named', 'operands', 'separator'].map((key) =>
              check(
                `['${key}']`,
                levels.map((level) => level[key]),
              ),
            ),
            ...Object.keys(levels[0].options).map((key) =>
              check(
                `['options']['${key}']['value']`,
                levels.map(({ options }) => options[key].value),
              ),
            ),
          ];
        });
        const absent = seen.some(({ command }) => !command)
          ? "const none: R['command'] = undefined;"
          : '';
        return `{ const result = defineOptions(${source(table)}).${method}(); type R = typeof result; ${absent} ${checks.join(' ')} }`;
      });
    });
    expectToCompile("import { defineOptions } from 'getopt-long/options';", statements);
  });
});
