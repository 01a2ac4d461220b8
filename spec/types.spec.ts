import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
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

  it('have a comment for the editor on every exported name and member', () => {
    const entries = ['index', 'options'].map((name) => join(__dirname, `../dist/${name}.d.ts`));
    const program = ts.createProgram(entries, { types: [] });
    const checker = program.getTypeChecker();
    const isOurs = ({ declarations = [] }: ts.Symbol) =>
      declarations.some((each) => entries.includes(resolve(each.getSourceFile().fileName)));
    const symbols = entries
      .flatMap((entry) =>
        checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!),
      )
      .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each))
      .flatMap((owner) =>
        [owner, ...checker.getDeclaredTypeOfSymbol(owner).getProperties()]
          .filter(isOurs)
          .map((each) => ({ owner, each })),
      );
    expect(symbols).to.have.length.above(150);
    const bare = symbols.filter(({ each }) => each.getDocumentationComment(checker).length === 0);
    expect(bare.map(({ owner, each }) => `${owner.name} ${each.name}`)).to.deep.equal([]);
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
