// Checks that every line of a generated program that compiles with some release still compiles.
import { expect } from 'chai';
import { cpSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DECLARATIONS, PRELUDE } from '../support/consumer';
import { install, projectWith, tarball, tool } from '../support/package';
import { needs } from '../support/programs';
import { RELEASES, releasedFile } from '../support/releases';

function projectWithRelease(version) {
  const project = projectWith();
  const home = join(project, 'node_modules/getopt-long');
  cpSync(releasedFile(version, 'declarations'), home, { recursive: true });
  const exports = {
    '.': { types: './index.d.ts' },
    './options': { types: `./${RELEASES[version]}.d.ts` },
  };
  writeFileSync(join(home, 'package.json'), JSON.stringify({ name: 'getopt-long', exports }));
  return project;
}

/** Compiles the declarations with `--declaration`, and maps each failing line to its error. */
function errorsIn(project, declarations, ts): Map<string, string> {
  const lines = [...PRELUDE, ...declarations];
  const path = join(project, 'consumer.ts');
  writeFileSync(path, lines.join('\n'));
  const program = ts.createProgram([path], {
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
      lines[file.getLineAndCharacterOfPosition(start).line],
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
      const errors = errorsIn(install(tarball()), DECLARATIONS, ts);
      expect(PRELUDE.filter((line) => errors.has(line))).to.deep.equal([]);
      expect(errors.size, 'failing lines').to.be.below(DECLARATIONS.length / 2);

      // A line may fail today only if it fails with every release. The control shows that the
      // release's declarations were found.
      const control = "export const control: 'a' | '?' | -1 = lib.getopt(words, 'a').getopt();";
      for (const version of Object.keys(RELEASES)) {
        const released = errorsIn(projectWithRelease(version), [control, ...errors.keys()], ts);
        expect(released.get(control), `the control line with ${version}`).to.equal(undefined);
        const regressions = [...errors].filter(([line]) => !released.has(line));
        expect(Object.fromEntries(regressions), `since ${version}`).to.deep.equal({});
      }
    });
  }
});
