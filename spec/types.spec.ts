// Compiles the type tests in spec/types against the built declarations.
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
      defineOptions({ name: 't', vresion: '1' });
      defineOptions({ name: 't', options: { a: { short: 'a', hiden: true } } });
      defineOptions({ name: 't', commands: { a: { operands: [{ name: 'a', repated: true }] } } });
      defineOptions({ name: 't', commands: { a: { commands: { b: { hidden: true, alias: [] } } } } });
      const options = { a: { short: 'a', requierd: true } } as const;
      defineOptions({ name: 't', options });`;
    const typos = 'hlep optinal sumary defualt vresion hiden repated alias requierd'.split(' ');
    const errors = typeErrors([fileWith(source, 'typos.ts')]);
    expect(errors).to.have.length(typos.length);
    typos.forEach((typo, index) => expect(errors[index]).to.include(typo));
  });
});
