// Writes the README's comparison of four parsers from the measured tables in the manual.
import { readFileSync } from 'node:fs';
import { markdownTable } from '../conformance/runner/reporting/formats/markdown';
import { packageFile } from '../lib/host/package-files';
import { writeSections } from './generated-sections';

const PARSERS = ['getopt-long', 'util.parseArgs', 'commander', 'posix-getopt'];

/** Returns one parser's row of a generated table, by column heading. */
function rowOf(page: string, table: string, parser: string): Record<string, string> {
  const text = readFileSync(packageFile('docs', page), 'utf8');
  const section = text.split(`<!-- ${table} -->`)[1].split('<!-- end -->')[0];
  const [headings, ...rows] = section
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  // A name may be followed by a version.
  const row = rows.find((cells) => cells[1].split(' ')[0] === parser);
  if (row === undefined)
    throw new Error(`the table '${table}' in ${page} has no row for ${parser}`);
  return Object.fromEntries(headings.map((heading, index) => [heading, row[index]]));
}

function summaryOf(parser: string): string[] {
  const { passed, failed, errored, skipped } = rowOf('comparison.md', 'outcomes', parser);
  return [
    parser,
    passed,
    String(Number(failed) + Number(errored)),
    skipped,
    rowOf('performance.md', 'cold', parser).require,
    rowOf('performance.md', 'warm', parser).last,
  ];
}

const comparison = markdownTable([
  [
    'parser',
    'same as glibc',
    'different',
    'not applicable',
    'load and parse once',
    'each later parse',
  ],
  ...PARSERS.map(summaryOf),
]);
void writeSections(packageFile('README.md'), { comparison });
