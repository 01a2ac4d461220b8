import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../../lib/host/version';
import { ROOT, needs } from '../support/programs';
import { conformance, fileWith, runJson } from '../support/runner';

const sample = (name) => join(ROOT, 'spec/fixtures/released-0.1.0', name);
const read = (name) => JSON.parse(readFileSync(sample(name), 'utf8'));
const ADAPTER = `--adapter=${sample('adapter.mjs')}`;
const LIST = `--known-failures=${sample('known-failures.json')}`;

/** Reads a report without its causes. Those are sentences for people, and 0.5.0 reworded them. */
function reportIn(path) {
  return JSON.parse(readFileSync(path, 'utf8'), (key, value) =>
    key === 'cause' ? undefined : value,
  );
}

describe('what version 0.1.0 wrote', () => {
  it('as case files is read completely, and passed', function () {
    const { length } = read('cases/optional.json').cases;
    for (const dialect of ['gnu', 'illumos']) {
      expect(runJson('--cases', sample('cases'), '-d', dialect).summary.passed).to.equal(length);
    }
    needs(this, 'sh', '/dev/full');
    expect(runJson('--cases', sample('cases'), '--getopt', 'bin/getopt').summary.passed).to.equal(
      read('cases/command-errors.json').cases.length,
    );
  });

  it('as a JSON report is part of the same report today', () => {
    const old = read('report.json');
    const ids = old.runs[0].results.map(({ id }) => id).join();
    const now = JSON.parse(conformance('run', ADAPTER, LIST, '--id', ids, '-fjson').stdout);
    expect(now).to.containSubset(old);
  });

  describe('as a known-failures list', () => {
    it('keeps the status at 0, and has the added cases reported as new', () => {
      const { status, results } = runJson(ADAPTER, LIST);
      const idsOf = (mark) => results.filter((each) => each[mark]).map(({ id }) => id);
      expect(status).to.equal(0);
      expect(idsOf('known')).to.have.members(read('known-failures.json').gnu);
      expect(idsOf('new')).to.include('arguments/separate-equals');
    });

    it('keeps the status at 0 for a built-in adapter that has been fixed since', () => {
      const list = sample('known-failures-minimist.json');
      const { status, stale } = runJson('--adapter=minimist', '--known-failures', list);
      expect({ status, stale }).to.deep.equal({ status: 0, stale: [] });
    });

    it('may have an entry that the runner has begun to skip', () => {
      const list = { formatVersion: 1, gnu: [...read('known-failures.json').gnu, 'long/flag'] };
      const statusWith = (content) =>
        runJson(ADAPTER, '--known-failures', fileWith(content)).status;
      expect({
        earlierRelease: statusWith(list),
        thisRelease: statusWith({ ...list, writtenFor: { gnu: VERSION } }),
      }).to.deep.equal({ earlierRelease: 0, thisRelease: 1 });
    });

    it('excuses no added case once it is written again', () => {
      const path = fileWith(read('known-failures.json'));
      runJson(ADAPTER, '--write-known-failures', path);
      const list = JSON.parse(readFileSync(path, 'utf8'));
      expect(list.suites.gnu.failures).to.include.keys(read('known-failures.json').gnu);
      delete list.suites.gnu.failures['arguments/separate-equals'];
      expect(runJson(ADAPTER, '--known-failures', fileWith(list)).status).to.equal(1);
    });
  });
});

describe('what version 0.2.0 wrote', () => {
  const path = (name) => join(ROOT, 'spec/fixtures/released-0.2.0', name);
  const content = (name) => JSON.parse(readFileSync(path(name), 'utf8'));
  const list = `--known-failures=${path('known-failures.json')}`;

  it('as case files is read completely, and passed', () => {
    const cases = ['bsd', 'restart'].flatMap((name) => content(`cases/${name}.json`).cases);
    for (const dialect of ['gnu', 'musl', 'freebsd', 'openbsd']) {
      const { length } = cases.filter(({ dialects }) => dialects.includes(dialect));
      expect(runJson('--cases', path('cases'), '-d', dialect).summary.passed).to.equal(length);
    }
  });

  it('as a JSON report is part of the same report today', () => {
    const old = reportIn(path('report.json'));
    const ids = old.runs[0].results.map(({ id }) => id).join();
    expect(
      JSON.parse(conformance('run', ADAPTER, list, '--id', ids, '-fjson').stdout),
    ).to.containSubset(old);
  });

  it('as a known-failures list keeps the status at 0, and an old adapter skips new kinds of input', () => {
    const { status, results } = runJson(ADAPTER, list);
    const resultOf = (id) => results.find((each) => each.id === id);
    expect(status).to.equal(0);
    expect(results.filter((each) => each.new)).not.to.deep.equal([]);
    expect(resultOf('errors/plain-letter-of-two-bytes').reason).to.equal(
      'needs the feature byte-letters',
    );
  });
});

describe('what version 0.3.0 wrote', () => {
  it('as a known-failures list keeps the status at 0, and an old adapter skips the new callers', () => {
    const path = join(ROOT, 'spec/fixtures/released-0.3.0/known-failures.json');
    const { status, results } = runJson(ADAPTER, '--known-failures', path);
    const known = results.filter((each) => each.known).map(({ id }) => id);
    expect({ status, known: known.sort() }).to.deep.equal({
      status: 0,
      known: JSON.parse(readFileSync(path, 'utf8')).gnu,
    });
    expect(results.find(({ id }) => id === 'callers/constants-plain').reason).to.equal(
      'needs the feature constants',
    );
  });
});

describe('what version 0.4.0 wrote', () => {
  const path = (name) => join(ROOT, 'spec/fixtures/released-0.4.0', name);
  const list = `--known-failures=${path('known-failures.json')}`;

  it('as a known-failures list keeps the status at 0, and an old adapter skips the new callers', () => {
    const { status, results } = runJson(ADAPTER, list);
    const resultOf = (id) => results.find((each) => each.id === id);
    expect(status).to.equal(0);
    expect(resultOf('values/terminator-exact')).to.include({ status: 'failed', new: true });
    expect(resultOf('caching/argv-grows').reason).to.equal('needs the feature changes');
  });

  it('as a JSON report is part of the same report today', () => {
    const old = reportIn(path('report.json'));
    const ids = old.runs[0].results.map(({ id }) => id).join();
    const now = JSON.parse(conformance('run', ADAPTER, list, '--id', ids, '-fjson').stdout);
    expect(now).to.containSubset(old);
  });

  for (const dialect of ['gnu', 'posix']) {
    it(`as ${dialect} cases saved by fuzz is read completely, and passed`, () => {
      const file = path(`cases/${dialect}-fuzz.json`);
      const { status, results } = runJson('--cases', file, '-d', dialect);
      expect(status).to.equal(0);
      expect(results).to.have.length(JSON.parse(readFileSync(file, 'utf8')).cases.length);
    });
  }
});
