// Type-checks files against the built declarations in dist.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './programs';

/** Compiles files as a strict user would, against the built declarations. Returns the errors. */
export function typeErrors(files, stricter = {}) {
  const program = ts.createProgram(files, {
    strict: true,
    exactOptionalPropertyTypes: true,
    ...stricter,
    noEmit: true,
    skipLibCheck: true,
    esModuleInterop: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node20,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    paths: {
      'getopt-long': [join(ROOT, 'dist/index.d.ts')],
      'getopt-long/options': [join(ROOT, 'dist/options.d.ts')],
    },
  });
  return ts.getPreEmitDiagnostics(program).map((diagnostic) =>
    ts.formatDiagnostic(diagnostic, {
      getCanonicalFileName: (name) => name,
      getCurrentDirectory: () => ROOT,
      getNewLine: () => '\n',
    }),
  );
}
