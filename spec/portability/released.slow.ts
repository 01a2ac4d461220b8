import { expect } from 'chai';
import { cpSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, succeed, tarball } from '../support/package';
import { ROOT, needs } from '../support/programs';
import { RELEASES, releasedFile } from '../support/releases';

/** A program that compiles only if today's types are compatible with the released declarations. */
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

// The types that programs both construct and read are unchanged.
fits<Both<Old.Value, now.Value>>(true);
fits<Both<Old.Flag, now.Flag>>(true);
fits<Both<Old.LongOption, now.LongOption>>(true);
fits<Both<Old.LongOptions, now.LongOptions>>(true);
fits<Both<Old.GetoptError, now.GetoptError>>(true);
fits<Both<OldOptions.Shell, options.Shell>>(true);
fits<Both<OldOptions.Occurrence, options.Occurrence>>(true);
fits<Both<OldOptions.OptionResult<string>, options.OptionResult<string>>>(true);

// Results are no wider than before. Only a table that uses a new feature can get a new error kind.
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

/** A release stores only the programs that no earlier release has. */
const programsOf = (version) =>
  readdirSync(releasedFile(version, 'programs'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => releasedFile(version, 'programs', path));

describe('the released programs and declarations', () => {
  const versions = Object.keys(RELEASES);

  it('are stored once each', () => {
    const pathByText = new Map();
    for (const path of versions.flatMap(programsOf)) {
      const text = readFileSync(path, 'utf8');
      expect(pathByText.get(text), `an earlier copy of ${path}`).to.equal(undefined);
      pathByText.set(text, path);
    }
    for (const version of versions) expect(programsOf(version), version).to.have.length.above(10);
  });

  it('compile against the packed package', function () {
    needs(this, 'sh');
    const project = install(tarball());
    for (const name of ['@types', 'commander']) {
      symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name));
    }
    for (const [version, optionsPath] of Object.entries(RELEASES)) {
      for (const part of ['programs', 'declarations']) {
        cpSync(releasedFile(version, part), join(project, version, part), { recursive: true });
      }
      writeFileSync(join(project, version, 'assignability.ts'), assignability(optionsPath));
    }
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'node20',
      moduleDetection: 'force',
      types: ['node'],
      // This lets a program import a helper that is stored with an earlier release.
      rootDirs: versions.toReversed().map((version) => `${version}/programs`),
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    succeed(join(ROOT, 'node_modules/.bin/tsc'), [], project);
  });
});
