// Compares getsubopt with glibc, musl and the recorded traces.
import { expect } from 'chai';
import { join } from 'node:path';
import { compileC } from '../../conformance/runner/running/toolchain';
import { getsubopt } from '../../lib';
import { ROOT, needs, run } from '../support/programs';
import { readRecorded } from '../support/recorded';
import { caseCount, sample, textOf } from '../support/random';

function trace(options, tokens, dialect) {
  const s = getsubopt(options, tokens, { dialect });
  let text = '';
  for (let more = true; more;) {
    more = s.rest !== '';
    text += `${s.getsubopt()} <${s.value}> <${s.rest}> `;
  }
  return text;
}

describe('getsubopt', () => {
  for (const [dialect, library, compiler] of [
    ['gnu', 'glibc', 'cc'],
    ['musl', 'musl-gcc', 'musl-gcc'],
  ])
    it(`agrees with ${library} after every call`, function () {
      needs(this, library);
      const program = compileC(join(ROOT, 'spec/fixtures/getsubopt.c'), compiler);
      const generated = sample(
        textOf(['ro', 'r', 'k', 'uid', 'é', ' ', ',', ',', '=', '='], 0, 8),
        caseCount(2000),
      );
      const lists = ['ro,uid=5', ',,ro,', 'k=', 'k=b=c', 'nope=1', 'constructor', ...generated];
      for (const tokens of [['ro', 'k', 'uid'], ['', 'r', 'ro', 'r', 'k=', 'é'], []]) {
        const { stdout } = run(program, tokens, { input: `${lists.join('\n')}\n` });
        const expected = stdout.split('\n').slice(0, -1);
        expect(expected).to.have.length(lists.length);
        lists.forEach((options, index) => {
          expect(trace(options, tokens, dialect), `'${options}' with ${tokens}`).to.equal(
            expected[index],
          );
        });
      }
    });

  it('agrees with every recorded trace', () => {
    for (const { dialect, options, tokens, calls } of readRecorded('getsubopt')) {
      // FreeBSD's is the same code as macOS's.
      for (const each of dialect === 'macos' ? ['macos', 'freebsd'] : [dialect]) {
        const s = getsubopt(options, tokens, { dialect: each });
        for (const call of calls) {
          const ret = s.getsubopt();
          expect({ ret, ...s }, `${each} ${options}`).to.include(call);
        }
      }
    }
  });

  it('names each item in suboptarg, in every dialect', () => {
    for (const dialect of ['gnu', 'illumos', 'musl', 'openbsd'] as const) {
      const s = getsubopt('uid=5,size=1k', ['uid', 0], { dialect });
      const names = [1, 2, 3].map(() => (s.getsubopt(), s.suboptarg));
      expect(names).to.deep.equal(['uid', 'size', null]);
    }
  });

  it('iterates over every item, unknown ones too, and resumes', () => {
    const s = getsubopt('ro,nope,uid=5', ['ro', 'uid', null, 'nope']);
    const [first] = s;
    expect({ first, rest: [...s], value: s.value }).to.deep.equal({
      first: 0,
      rest: [-1, 1],
      value: '5',
    });
  });

  it("throws on a programmer's bad call", () => {
    expect(() => getsubopt(null as any, [])).to.throw(TypeError, 'options must');
    expect(() => getsubopt('', [], { dialect: 'x' as any })).to.throw(TypeError, 'dialect must');
    expect(() => getsubopt('', [1] as any)).to.throw(TypeError, 'tokens[0] must');
  });
});
