import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { toRequest } from '../conformance/runner/cases/request';
import { askLibc } from './support/libc';
import { PAGES, blocksOf, isSetUp, textOfPage } from './support/markdown';
import { ROOT, needs, run, scratch } from './support/programs';
import { typeErrors } from './support/typecheck';

const EXCHANGE = ['request.json', 'messages.json', 'trace.json', 'outcome.json'];
const COMMANDS = JSON.parse(textOfPage('package.json')).bin;
const PROGRAM_FOR = { c: 'cc', python: 'python3' };

/** Saves and compiles a block. Returns what a command has to mention to use it. */
function prepare({ language, name, code }, cwd) {
  expect(name, code).not.to.equal('');
  writeFileSync(join(cwd, name), code);
  const stem = name.replace(/\.\w+$/, '');
  if (language === 'c')
    expect(run('cc', ['-Wall', '-Werror', '-o', stem, name], { cwd })).to.include({ status: 0 });
  if (language === 'ts')
    writeFileSync(
      join(cwd, `${stem}.js`),
      transformSync(code, { loader: 'ts', format: 'cjs' }).code,
    );
  return { c: `./${stem}`, ts: `${stem}.js` }[language] ?? name;
}

describe('the documentation', () => {
  for (const page of PAGES) {
    const blocks = blocksOf(page).filter(
      (block) => !isSetUp(block) && !EXCHANGE.includes(block.name),
    );
    if (blocks.length === 0) continue;

    it(`prints what ${page} says it does`, function () {
      needs(
        this,
        'sh',
        'cat',
        'head',
        'sed',
        'tail',
        'grep',
        ...(textOfPage(page).includes('--source examples') ? ['cc', 'nm'] : []),
        ...blocks.flatMap(({ language }) => PROGRAM_FOR[language] ?? []),
      );
      const cwd = realpathSync(scratch());
      mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
      symlinkSync(join(ROOT, 'examples'), join(cwd, 'examples'));
      symlinkSync(ROOT, join(cwd, 'node_modules/getopt-long'));
      for (const [name, file] of Object.entries<string>(COMMANDS)) {
        symlinkSync(join(ROOT, file), join(cwd, 'node_modules/.bin', name));
      }
      const sessions = blocks.filter(({ language }) => language === 'console');
      const steps = sessions
        .flatMap(({ code }) => code.split(/^\$ /m).slice(1))
        .map((step) => step.split(/\n(.*)/s));
      for (const block of blocks.filter((each) => !sessions.includes(each))) {
        expect(steps.map(([command]) => command).join('\n')).to.include(prepare(block, cwd));
      }
      // Offline, so that npx can only find the commands that are here.
      const env = {
        PATH: `${join(ROOT, 'bin')}:${process.env.PATH}`,
        npm_config_offline: 'true',
        npm_config_local_prefix: undefined,
      };
      for (const [command, output] of steps) {
        expect(run('sh', ['-c', `{ ${command}; } 2>&1`], { cwd, env }).stdout, command).to.equal(
          output,
        );
      }
    });
  }

  it('has TypeScript that compiles', () => {
    const files = PAGES.flatMap(blocksOf)
      .filter(({ language }) => language === 'ts')
      .map(({ name, code }) => {
        const path = join(scratch(), name);
        writeFileSync(path, code);
        return path;
      });
    expect(typeErrors(files)).to.deep.equal([]);
  });

  it('shows the real Python adapter', () => {
    expect(blocksOf('docs/adapters.md')[0].code).to.equal(
      textOfPage('conformance/adapters/python.py'),
    );
  });

  it('shows a real request, and the answers of glibc at each level', function () {
    needs(this, 'glibc');
    const blocks = blocksOf('docs/adapters.md');
    const [request, messages, trace, outcome] = EXCHANGE.map((file) =>
      JSON.parse(blocks.find(({ name }) => name === file)!.code),
    );
    const { function: name, optstring, longopts, argv } = request;
    expect(
      toRequest({ function: name, optstring, longopts, argv }, 'gnu', 'messages', 1),
    ).to.deep.equal(request);
    expect(askLibc('gnu', [request])).to.deep.equal([messages]);
    delete messages.trace.calls[0].stderr;
    expect(trace).to.deep.equal(messages);
    expect(outcome).to.deep.equal({ seq: 1, outcome: messages.outcome });
  });

  it('never suggests an npx command that could fetch a package from the registry', () => {
    for (const page of PAGES) expect(textOfPage(page), page).not.to.match(/npx getopt-\w+ [-\w]/);
  });

  it('names the current version in every file name', () => {
    const { version } = JSON.parse(textOfPage('package.json'));
    const named = PAGES.flatMap((page) => textOfPage(page).match(/[\d.]+(?=\.tgz)/g) ?? []);
    expect([...new Set(named)]).to.deep.equal([version]);
  });

  it('has no broken link', () => {
    const anchorsOf = (page) =>
      textOfPage(page)
        .replace(/^```[^]*?^```$/gm, '')
        .match(/(?<=^#+ ).*/gm)!
        .map((heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    for (const page of [
      ...PAGES,
      'CHANGELOG.md',
      'CONTRIBUTING.md',
      'spec/fixtures/recorded/README.md',
    ]) {
      for (const [, file, anchor] of textOfPage(page).matchAll(
        /\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g,
      )) {
        // A link with no file points within its own page.
        const target = file === '' ? page : join(dirname(page), file);
        expect(existsSync(join(ROOT, target)), `${page}: ${file}`).to.equal(true);
        if (anchor) expect(anchorsOf(target), `${page}: ${file}`).to.include(anchor);
      }
    }
  });
});
