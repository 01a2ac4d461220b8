import { expect } from 'chai';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HANDSHAKE, brokenAdapter } from '../support/broken-adapter';
import { withPage } from '../support/browser';
import { ROOT, needs } from '../support/programs';
import { caseFile, conformance, fileWith, operandCase } from '../support/runner';

const MARKUP = '<img src=x onerror=alert(1)>]]> & | *a* `b` # SKIP "\'';
const HOSTILE = `${MARKUP}\nok 9\x1b[2J`;
const SHOWN = `${MARKUP}\\nok 9\\x1b[2J`;

const CASES = fileWith(
  caseFile(
    operandCase('passes', 'x'),
    operandCase('fails', 'y', {
      title: HOSTILE,
      expected: { outcome: { options: [], operands: [HOSTILE], errors: [] } },
    }),
    operandCase('errors', 'bad'),
    operandCase('skips', 'z', { needs: ['moves'] }),
  ),
);
const ADAPTER = brokenAdapter(`say({ seq, error: ${JSON.stringify(HOSTILE)} })`, {
  ...HANDSHAKE,
  name: HOSTILE,
});
const report = (format, ...args) =>
  conformance('run', '--cases', CASES, '--format', format, ...args, ...ADAPTER).stdout;

describe('the report', () => {
  it('as JSON has a version, and a summary of four distinct counts', () => {
    const { formatVersion, summary } = JSON.parse(report('json'));
    expect({ formatVersion, summary }).to.deep.equal({
      formatVersion: 1,
      summary: { passed: 1, failed: 1, errored: 1, skipped: 1 },
    });
  });

  it('as text sends no control character to the terminal', () => {
    expect(report('text'))
      .to.include(`${SHOWN} (gnu, outcome level): 1 passed, 1 failed, 1 errored, 1 skipped`)
      .and.not.include('\x1b');
  });

  for (const format of ['text', 'markdown', 'html']) {
    it(`as ${format} opens with the classes, and gives each bug an example`, () => {
      const text = conformance('run', '-a', 'mri', '--topic=arguments', '-f', format).stdout;
      expect(text).to.match(
        /Bugs: no C library does this[^]*an option argument that starts with a dash[^]*prog -f -[^]*glibc gives/,
      );
    });
  }

  it('says that a rule is not supported, though its negative cases pass', () => {
    expect(conformance('run', '-a', 'mri', '--rule=C12', '-f', 'markdown').stdout).to.match(
      /^\| C12 \| not supported \|/m,
    );
    const html = conformance('run', '-a', 'mri', '--rule=C12', '-f', 'html').stdout;
    const row = /<details id="C12">[^]*?<\/details>/.exec(html)![0];
    expect(row)
      .to.include('not supported')
      .and.not.match(/\d+ (passed|of)/);
  });

  it('counts the wording of messages only against the rules about messages', () => {
    const reworded = fileWith(
      `const self = require(${JSON.stringify(join(ROOT, 'dist/adapters/self.js'))});
      exports.greeting = self.greeting;
      exports.parse = (request) => JSON.parse(JSON.stringify(self.parse(request)).replaceAll('invalid', 'bad'));`,
      'reworded.cjs',
    );
    const { stdout } = conformance('run', '-a', reworded, '--rule=C5,C31,G7', '-f', 'markdown');
    expect(stdout).to.include('Wording: only the text').and.not.include('Bugs');
    expect(stdout, 'a full score for unknown options').to.match(/^\| C5 \| (\d+)\/\1 /m);
    expect(stdout, 'a full score for opterr').to.match(/^\| C31 \| (\d+)\/\1 /m);
    expect(stdout, 'a lower score for messages').to.match(/^\| G7 \| (\d+)\/(?!\1 )/m);
  });

  it("as JUnit has only the attributes that Jenkins's schema allows on <testsuites>", () => {
    expect(/<testsuites .*/.exec(report('junit'))![0].match(/\w+(?==)/g)).to.have.members([
      'name',
      'tests',
      'failures',
      'errors',
    ]);
  });

  it('as TAP has one point for each case, and no directive from a title', () => {
    const known = fileWith({ formatVersion: 1, gnu: ['errors'] });
    const points = report('tap', '--known-failures', known).match(/^(1\.\.|ok|not ok).*/gm)!;
    expect(points.map((line) => line.replace(/ - (\\.|[^#\\])*/, ' '))).to.deep.equal([
      '1..4',
      'ok 1 ',
      'not ok 2 ',
      'not ok 3 # TODO known failure',
      'ok 4 # SKIP needs the feature moves',
    ]);
  });

  it('as Markdown has markup only in indented code', () => {
    const prose = report('markdown')
      .replace(/^ {4}.*/gm, '')
      .replace(/\\./g, '');
    expect(prose)
      .to.match(/^\| [^|]* \| gnu \| outcome \| 1 \| 1 \| 1 \| 1 \|$/m)
      .and.not.match(/[<>*`]|^ok/m);
  });

  it('as JUnit is well-formed XML with the text intact', async function () {
    needs(this, 'chromium');
    const found = await withPage((page) =>
      page.evaluate((xml) => {
        const { children } = new DOMParser()
          .parseFromString(xml, 'text/xml')
          .querySelector('testsuite')!;
        return [...children].map(({ firstElementChild: child }) => ({
          tag: child?.tagName,
          message: child?.getAttribute('message'),
        }));
      }, report('junit')),
    );
    expect(found).to.deep.equal([
      { tag: undefined, message: undefined },
      { tag: 'failure', message: SHOWN },
      { tag: 'error', message: 'An operand' },
      { tag: 'skipped', message: 'needs the feature moves' },
    ]);
  });

  it('as HTML compares parsers by rule, and opens down to the command line', async function () {
    needs(this, 'chromium');
    const url = pathToFileURL(fileWith(report('html', '--adapter=self'), 'report.html')).href;
    await withPage(async (page) => {
      const requests: string[] = [];
      page.on('request', (request) => requests.push(request.url()));
      await page.goto(url);
      expect(await page.locator('#C4 > summary > [title]').allInnerTexts()).to.deep.equal([
        '3/4',
        '1/3',
      ]);
      const details = page.locator('#C4 pre', { hasText: '$ prog bad' });
      expect(await details.isVisible()).to.equal(false);
      await page.click('#C4 > summary');
      expect(await details.innerText()).to.include(SHOWN.replace('\\n', '\n  '));
      expect({
        isVisible: await details.isVisible(),
        images: await page.locator('img').count(),
        requests,
      }).to.deep.equal({ isVisible: true, images: 0, requests: [url] });
    });
  });
});

describe('a run that skips every case', () => {
  it('fails in TAP and JUnit, as its status does', () => {
    const report = (format) =>
      conformance('run', '-a', 'parseArgs', '-d', 'musl', '--topic=short', `-f${format}`);
    expect(report('tap'))
      .to.include({ status: 1 })
      .and.property('stdout')
      .that.matches(/^not ok \d+ - every case/m);
    expect(report('junit').stdout).to.match(/<testsuites [^>]*failures="1"/);
  });
});
