import { expect } from 'chai';
import { cpSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, succeed, tarball } from '../support/package';
import { ROOT, needs } from '../support/programs';

const RELEASES = { '0.1.0': 'options/index', '0.2.0': 'options', '0.3.0': 'options' };

/** Compiles only if each released declaration is still met. */
const assignability = (optionsPath) => `
import type * as Old from './declarations/index';
import type * as OldOptions from './declarations/${optionsPath}';
import * as now from 'getopt-long';
import * as options from 'getopt-long/options';
declare const old: typeof Old;
declare const oldOptions: typeof OldOptions;
declare function a<Type>(): Type;
declare function fits<Wanted>(value: Wanted): void;
type Both<One, Other> = [One, Other] extends [Other, One] ? true : false;

// Every name is still exported.
fits<keyof typeof now>(a<keyof typeof Old>());
fits<keyof typeof options>(a<keyof typeof OldOptions>());

// What was accepted is accepted.
fits<now.Settings>(a<Old.Settings>());
fits<now.DialectName>(a<Old.DialectName>());
fits<options.Table>(a<OldOptions.Table>());
fits<options.OptionSpec>(a<OldOptions.OptionSpec>());
fits<options.OperandSpec>(a<OldOptions.OperandSpec>());
fits<options.Layout>(a<OldOptions.Layout>());
options.defineOptions(a<OldOptions.Table>());
now.getopt(a<string[]>(), '').argv = a<string[]>();

// What programs both make and read has not moved either way.
fits<Both<Old.Value, now.Value>>(true);
fits<Both<Old.Flag, now.Flag>>(true);
fits<Both<Old.LongOption, now.LongOption>>(true);
fits<Both<Old.LongOptions, now.LongOptions>>(true);
fits<Both<Old.GetoptError, now.GetoptError>>(true);
fits<Both<OldOptions.Shell, options.Shell>>(true);
fits<Both<OldOptions.Occurrence, options.Occurrence>>(true);
fits<Both<OldOptions.OptionResult<string>, options.OptionResult<string>>>(true);

// What is returned is no wider. A kind of error can be new only to a table that uses something new.
fits<typeof old.getsubopt>(now.getsubopt);
fits<typeof oldOptions.formatColumns>(options.formatColumns);
fits<Omit<Old.Parser, 'getopt'>>(a<now.Parser>());
fits<Omit<OldOptions.ParseError, 'kind'>>(a<options.ParseError>());
fits<Omit<OldOptions.Parsed, 'errors'>>(a<options.Parsed>());
fits<Omit<OldOptions.Cli, 'parse' | 'main'>>(a<options.Cli>());
${['getopt', 'getopt_long', 'getopt_long_only', 'getopt_long_clip']
  .flatMap((name) =>
    ["'-:ab:c::W;'", "'+a(all)'", 'a<string>()'].flatMap((optstring) =>
      [
        "[{ name: 'x', has_arg: 1, val: 256 }, { name: 'y', has_arg: 0, flag: a<Old.Flag>(), val: 1 }]",
        'a<Old.LongOptions>()',
      ].map((rows) => {
        const dialect = optstring.includes('W') ? 'gnu' : 'illumos';
        const call = `${name}(a<string[]>(), ${optstring}, ${name === 'getopt' ? '' : `${rows}, `}{ dialect: '${dialect}' })`;
        return `{ const was = old.${call}.getopt(); fits<typeof was>(now.${call}.getopt()); }`;
      }),
    ),
  )
  .join('\n')}
const table = {
  name: 't',
  version: '1',
  operands: [{ name: 'a' }],
  options: { a: {}, b: { value: 'b', optional: true, choices: ['x'] }, c: { value: 'c', type: 'integer', list: true } },
} as const;
const [parsed, checked] = [oldOptions.defineOptions(table).parse(['']), oldOptions.defineOptions(table).main()];
fits<Omit<typeof parsed, 'errors'>>(options.defineOptions(table).parse(['']));
fits<Omit<typeof checked, 'errors'>>(options.defineOptions(table).main());
`;

describe('the packed package keeps the promises', () => {
  for (const [version, optionsPath] of Object.entries(RELEASES)) {
    it(`of ${version}: its programs compile, and its declarations are met`, function () {
      needs(this, 'sh');
      const cwd = install(tarball());
      for (const part of ['programs', 'declarations']) {
        cpSync(join(ROOT, `spec/fixtures/released-${version}`, part), join(cwd, part), {
          recursive: true,
        });
      }
      for (const name of ['@types', 'commander']) {
        symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
      }
      writeFileSync(join(cwd, 'assignability.ts'), assignability(optionsPath));
      const programs = readdirSync(join(cwd, 'programs'), { recursive: true, encoding: 'utf8' })
        .filter((path) => path.endsWith('.ts'))
        .map((path) => `programs/${path}`);
      expect(programs).to.have.length.above(15);
      const flags =
        '--strict --noEmit --skipLibCheck --module node20 --moduleDetection force --types node';
      succeed(
        join(ROOT, 'node_modules/.bin/tsc'),
        [...flags.split(' '), 'assignability.ts', ...programs],
        cwd,
      );
    });
  }
});
