// Runs the built main entry point on a newer Node, Bun, Deno and Chromium.
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expectedIn, suitesOf } from '../../conformance/runner/cases/case';
import { loadCases } from '../../conformance/runner/cases/load';
import { toRequest } from '../../conformance/runner/cases/request';
import { withPage } from '../support/browser';
import { nodeFolder } from '../support/conda';
import { tool } from '../support/package';
import { ROOT, needs, run } from '../support/programs';
import { fileWith } from '../support/runner';

const pairs = loadCases().flatMap((each: any) =>
  suitesOf(each).flatMap((suite) =>
    /command|posix/.test(suite) || !each.expected.calls ? [] : [{ each, suite }],
  ),
);
const expected = pairs.map(({ each, suite }) => expectedIn(each, suite));
const requests = pairs.map(({ each, suite }) => toRequest(each.input, suite, 'messages', 0));

const ADAPTERS = join(ROOT, 'conformance/adapters');

/** Returns a program that imports the main entry from `url`, and prints its answer to every request. */
function programImporting(url) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: readFileSync(join(ADAPTERS, 'self.ts'), 'utf8').replace(
        "'getopt-long';",
        `${JSON.stringify(url)};`,
      ),
      loader: 'ts',
      resolveDir: ADAPTERS,
    },
    bundle: true,
    format: 'esm',
    write: false,
    external: [url],
  });
  expect(outputFiles[0].text).not.to.include('Scanner');
  return `${outputFiles[0].text}
    console.log(JSON.stringify(${JSON.stringify(requests)}.map((request) => parse(request))));`;
}

const ENTRY = join(ROOT, 'dist/index.mjs');
const MESSAGE = "prog: invalid option -- 'z'";

const RUNTIMES = [
  { name: 'Node 26', needed: 'micromamba', locate: () => join(nodeFolder('26.10.0'), 'node') },
  { name: 'Bun', needed: tool('bun') },
  { name: 'Deno', needed: tool('deno'), flags: ['run', '--no-prompt'] },
];

describe('the built main entry', () => {
  for (const { name, needed, locate = () => needed, flags = [] } of RUNTIMES) {
    describe(`on ${name}`, () => {
      let runtime;
      before(function () {
        needs(this, needed);
        runtime = locate();
      });

      const execute = (source, ...args) =>
        run(runtime, [...flags, fileWith(source, 'program.mjs'), ...args], {
          env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
        });

      it('passes the corpus', () => {
        expect(
          JSON.parse(execute(programImporting(pathToFileURL(ENTRY).href)).stdout),
        ).to.deep.equal(expected);
      });

      it('reads process.argv and writes its messages', () => {
        const source = `import { getopt } from '${pathToFileURL(ENTRY)}';
        const g = getopt(process.argv, 'a');
        console.log([...g, ...g.argv.slice(g.optind)].join(' '));`;
        const { stdout, stderr } = execute(source, 'x', '-az');
        expect(stdout).to.equal('a ? x\n');
        expect(stderr).to.match(/^\S*program\.mjs: invalid option -- 'z'\n$/);
      });
    });
  }

  it('passes the corpus in Chromium, where messages go to the console', async function () {
    needs(this, 'chromium');
    const url = `data:text/javascript;base64,${readFileSync(ENTRY, 'base64')}`;
    await withPage(async (page) => {
      const printedBy = async (content) => {
        const [message] = await Promise.all([
          page.waitForEvent('console'),
          page.addScriptTag({ type: 'module', content }),
        ]);
        return message.args().at(-1).jsonValue();
      };
      expect(await page.evaluate('typeof process')).to.equal('undefined');
      expect(JSON.parse(await printedBy(programImporting(url)))).to.deep.equal(expected);
      expect(
        await printedBy(`import { getopt } from '${url}'; [...getopt(['prog', 'x', '-z'], '')];`),
      ).to.equal(MESSAGE);
    });
  });
});
