import { expect } from 'chai';
import { cpSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CONSUMER } from '../support/consumer';
import { install, projectWith, tarball, tool } from '../support/package';
import { ROOT, needs } from '../support/programs';

const RELEASES = { '0.1.0': 'options/index', '0.2.0': 'options', '0.3.0': 'options' };
const FILES = { 'consumer.ts': CONSUMER.join('\n') };

function projectOn(version, optionsPath) {
  const project = projectWith(FILES);
  const home = join(project, 'node_modules/getopt-long');
  cpSync(join(ROOT, `spec/fixtures/released-${version}/declarations`), home, { recursive: true });
  const exports = {
    '.': { types: './index.d.ts' },
    './options': { types: `./${optionsPath}.d.ts` },
  };
  writeFileSync(join(home, 'package.json'), JSON.stringify({ name: 'getopt-long', exports }));
  return project;
}

/** By the index of the line, with those of `--declaration`. */
function errorsIn(project, ts) {
  const program = ts.createProgram([join(project, 'consumer.ts')], {
    strict: true,
    declaration: true,
    skipLibCheck: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
  });
  const all = [...program.getSemanticDiagnostics(), ...program.getDeclarationDiagnostics()];
  return new Map(
    all.map(({ file, start, messageText }) => [
      file.getLineAndCharacterOfPosition(start).line,
      ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 200),
    ]),
  );
}

describe('a program with any, generics, spreads and wrappers', () => {
  for (const [age, from] of [
    ['oldest', tool('../../index.js')],
    ['newest', __filename],
  ]) {
    it(`compiles wherever it did with a release, in the ${age} TypeScript`, function () {
      needs(this, 'sh', tool('tsc'));
      const ts = createRequire(from)('typescript');
      const before = Object.entries(RELEASES).map(([version, path]) =>
        errorsIn(projectOn(version, path), ts),
      );
      const compiled = (line) => before.some((errors) => !errors.has(line));
      expect(CONSUMER.filter((_, line) => compiled(line)).length).to.be.above(CONSUMER.length / 2);
      const broken = [...errorsIn(install(tarball(), FILES), ts)].filter(([line]) =>
        compiled(line),
      );
      expect(
        broken.map(([line, message]) => `${CONSUMER[line as number]}: ${message}`),
      ).to.deep.equal([]);
    });
  }
});
