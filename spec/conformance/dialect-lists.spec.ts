// The schemas and the C driver cannot import the library's list of dialects, so they repeat it.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CALLING_PATTERNS, FEATURES } from '../../conformance/protocol';
import { DIALECT_NAMES } from '../../lib/dialects/names';
import { ROOT } from '../support/programs';

const read = (path) => readFileSync(join(ROOT, 'conformance', path), 'utf8');
const schema = (name) => JSON.parse(read(`schema/${name}.schema.json`));

describe('the list of dialects', () => {
  for (const path of [
    'schema/protocol.schema.json',
    'schema/cases.schema.json',
    'schema/known-failures.schema.json',
    'adapters/c/driver.h',
  ]) {
    it(`is complete wherever ${path} repeats it`, () => {
      // This matches an array, as in "gnu", "illumos", and a pattern, as in gnu|illumos.
      const lists = read(path)
        .replace(/[\s"\\]/g, '')
        .match(/gnu([,|]\w+)+/g)!;
      expect(lists).to.have.length.above(0);
      for (const list of lists) {
        const names = list.split(/[,|]/).filter((name) => name !== 'posix' && name !== 'command');
        expect(names).to.deep.equal(DIALECT_NAMES);
      }
    });
  }
});

describe("the protocol's features", () => {
  it('are the same in the schema and in the C driver', () => {
    const { feature, habits } = schema('protocol').definitions;
    const patternsInC = /pattern_names\[\] = \{([^}]*)/.exec(read('adapters/c/arguments.h'))![1];
    expect({
      features: feature.enum,
      patterns: habits.items.enum,
      patternsInC: JSON.parse(`[${patternsInC}]`),
    }).to.deep.equal({
      features: FEATURES,
      patterns: CALLING_PATTERNS,
      patternsInC: CALLING_PATTERNS,
    });
  });
});
