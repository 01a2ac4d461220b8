import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './programs';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOfPage = (page) => readFileSync(join(ROOT, page), 'utf8');

export const blocksOf = (page) =>
  [...textOfPage(page).matchAll(/^```(\w*) ?(.*)\n([^]*?)^```$/gm)].map(
    ([, language, name, code]) => ({ language, name, code }),
  );

/** The commands for installing and for a fresh clone, which the slow tests run. */
export const isSetUp = ({ language, name }) => language === 'sh' && name === '';
