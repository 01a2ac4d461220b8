// An ESLint rule against circular imports. Unlike the rules of the plugins, it checks type imports too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** @type {(from: string, specifier: string) => string | undefined} */
function locate(from, specifier) {
  const path = resolve(dirname(from), specifier);
  return specifier.startsWith('.')
    ? [`${path}.ts`, `${path}/index.ts`].find(existsSync)
    : undefined;
}

/** @type {(file: string, goal: string, seen: Set<string>) => string[] | undefined} */
function findPath(file, goal, seen) {
  if (file === goal) return [goal];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
    const next = locate(file, fileName);
    const path = next && findPath(next, goal, seen);
    if (path) return [file, ...path];
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export default {
  create(context) {
    const seen = new Set();
    return {
      /** @param {import('estree').ImportDeclaration} node */
      'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
        const first = locate(context.filename, String(node.source.value));
        const path = first && findPath(first, context.filename, seen);
        if (!path) return;
        const names = path.map((file) => relative(context.cwd, file));
        context.report({ node, message: `Circular import: ${names.join(' -> ')}` });
      },
    };
  },
};
