import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { typeErrors } from './support/typecheck';

describe('the types', () => {
  it('are inferred from literal tables, and reject a wrong case', () => {
    const directory = join(__dirname, 'types');
    expect(typeErrors(readdirSync(directory).map((file) => join(directory, file)))).to.deep.equal(
      [],
    );
  });
});
