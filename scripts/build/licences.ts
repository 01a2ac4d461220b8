import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

function notice(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (file === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return `== ${name} ${version} ==\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

/** Collects the licence of each package that one of the bundled files comes from. */
export function writeLicences(path: string, bundled: readonly string[]): void {
  const folders = bundled.flatMap(
    (file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(resolve(file))?.[0] ?? [],
  );
  const notices = [...new Set(folders.filter((folder) => !resolve().startsWith(folder)))]
    .map(notice)
    .sort();
  writeFileSync(
    path,
    ['These packages are bundled into the files of this folder.\n', ...notices].join('\n'),
  );
}
