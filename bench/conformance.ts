// Compares a whole --source run with a run of this library in one dialect.
import { packageFile } from '../lib/host/package-files';
import type { Section } from './section';
import { execute, nanosecondsFor, sideBySide } from './timing';
import { ratio, time } from './units';

export function conformance(): Section {
  const run =
    (...args: string[]) =>
    (): number =>
      nanosecondsFor(() => execute(packageFile('bin/getopt-conformance'), ['run', ...args]));
  const { library, source } = sideBySide(9, {
    library: run(),
    source: run('--source', packageFile('spec/fixtures/parsers/gnu.c')),
  });
  return {
    tables: {
      conformance: [
        ['run', 'time', 'relative'],
        ['getopt-long, in one dialect', time(library), ratio(1)],
        [
          'a C file: building, six dialects, POSIX and the report',
          time(source),
          ratio(source / library),
        ],
      ],
    },
  };
}
