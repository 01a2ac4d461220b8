import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileWith } from './support/runner';
import { typeErrors } from './support/typecheck';

describe('the types', () => {
  it('are inferred from literal tables, and reject a wrong case', () => {
    const directory = join(__dirname, 'types');
    expect(typeErrors(readdirSync(directory).map((file) => join(directory, file)))).to.deep.equal(
      [],
    );
  });

  it('take tables of tuples under noUncheckedIndexedAccess', () => {
    const files = [join(__dirname, 'types/tuples.ts')];
    expect(typeErrors(files, { noUncheckedIndexedAccess: true })).to.deep.equal([]);
  });

  it('name a misspelt property, at any depth', () => {
    const source = `import { defineOptions } from 'getopt-long/options';
      defineOptions({ name: 't', options: { a: { hlep: '' } } });
      defineOptions({ name: 't', operands: [{ name: 'a', optinal: true }] });
      defineOptions({ name: 't', commands: { a: { sumary: '', options: {} } } });
      defineOptions({ name: 't', commands: { a: { options: { b: { value: 'v', defualt: '' } } } } });
      defineOptions({ name: 't', vresion: '1' });`;
    const errors = typeErrors([fileWith(source, 'typos.ts')]);
    expect(errors).to.have.length(5);
    ['hlep', 'optinal', 'sumary', 'defualt', 'vresion'].forEach((name, index) =>
      expect(errors[index]).to.include(name),
    );
  });
});
