// Writes the licences of the third-party packages that the build bundles.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

function noticeOf(directory: string): string {
  const manifest = readFileSync(join(directory, 'package.json'), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const file = readdirSync(directory).find((each) => /^licen[cs]e/i.test(each));
  if (file === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return `== ${name} ${version} ==\n\n${readFileSync(join(directory, file), 'utf8').trim()}\n`;
}

/** Collects the licence of each package that one of the bundled files comes from. */
export function writeLicences(path: string, bundled: readonly string[]): void {
  const directories = bundled.flatMap(
    (file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(resolve(file))?.[0] ?? [],
  );
  const notices = [...new Set(directories.filter((directory) => !resolve().startsWith(directory)))]
    .map(noticeOf)
    .sort();
  writeFileSync(
    path,
    ['These packages are bundled into the files of this directory.\n', ...notices].join('\n'),
  );
}
