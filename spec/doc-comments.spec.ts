// Checks the documentation comments in the built declarations, and runs their examples.
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT, node, scratch } from './support/programs';
import { typeErrors } from './support/typecheck';

/** These functions cannot throw, so they have no `@throws`. */
const NEVER_THROW = ['Cli.usage', 'SuboptionParser.getsubopt'];

/** Returns every export of both entry points, and every member of the exported types. */
function readApi() {
  const entries = ['index', 'options'].map((name) => join(ROOT, `dist/${name}.d.ts`));
  const program = ts.createProgram(entries, { types: [] });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }: ts.Symbol) =>
    declarations.some((each) => entries.includes(resolve(each.getSourceFile().fileName)));
  const exported = entries
    .map((entry) => checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
    .flatMap((entry) => checker.getExportsOfModule(entry))
    .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each));
  return [...new Set(exported)].flatMap((owner) =>
    [owner, ...checker.getDeclaredTypeOfSymbol(owner).getProperties()]
      .filter(isOurs)
      .map((symbol) => ({
        name: symbol === owner ? owner.name : `${owner.name}.${symbol.name}`,
        comment: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
        overloads: symbol.declarations!.filter(ts.isFunctionLike).map((declaration) => {
          const signature = checker.getSignatureFromDeclaration(declaration)!;
          const tags = signature.getJsDocTags();
          return {
            comment: ts.displayPartsToString(signature.getDocumentationComment(checker)),
            parameters: signature.parameters.map(({ name }) => name),
            tagged: (tag) =>
              tags
                .filter(({ name }) => name === tag)
                .map(({ text }) => ts.displayPartsToString(text)),
          };
        }),
      })),
  );
}

describe('the documentation comments', () => {
  let api;
  let overloads;
  before(() => {
    api = readApi();
    overloads = api.flatMap(({ name, overloads }) => overloads.map((each) => ({ name, ...each })));
  });

  it('cover every export and member', () => {
    expect(api).to.have.length.above(150);
    const undocumented = api.filter(({ comment }) => comment === '').map(({ name }) => name);
    expect(undocumented).to.deep.equal([]);
  });

  it('give every overload a description, @param, @returns, @throws and @example', () => {
    expect(overloads).to.have.length.above(15);
    for (const { name, comment, parameters, tagged } of overloads) {
      const actual = {
        isDescribed: comment !== '',
        parameters: tagged('param').map((text) => text.split(' ')[0]),
        returns: tagged('returns').length,
        throws: tagged('throws').length,
        examples: tagged('example').length,
      };
      const throws = NEVER_THROW.includes(name) ? 0 : 1;
      const expected = { isDescribed: true, parameters, returns: 1, throws, examples: 1 };
      expect(actual, name).to.deep.equal(expected);
    }
  });

  it('have examples that compile, and print what their comments say', () => {
    const project = scratch();
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(ROOT, join(project, 'node_modules/getopt-long'), 'junction');
    const files = overloads.map(({ name, tagged }, index) => {
      const source = /```ts\n([^]*)```/.exec(tagged('example')[0])![1];
      const path = join(project, `${name}-${index}`);
      writeFileSync(`${path}.ts`, source);
      writeFileSync(`${path}.js`, transformSync(source, { loader: 'ts', format: 'cjs' }).code);
      const stdout = source.match(/(?<=\/\/ Prints: ).*\n/g)!.join('');
      expect(node([`${path}.js`]), source).to.deep.equal({ status: 0, stdout, stderr: '' });
      return `${path}.ts`;
    });
    expect(typeErrors(files)).to.deep.equal([]);
  });
});
