import { expect } from 'chai';
import { join } from 'node:path';
import { compileC } from '../../conformance/runner/subjects/toolchain';
import { getsubopt } from '../../lib';
import { ROOT, needs, run } from '../support/programs';
import { caseCount, sample, textOf } from '../support/random';

function trace(options, tokens) {
  const s = getsubopt(options, tokens);
  let text = '';
  for (let more = true; more;) {
    more = s.rest !== '';
    text += `${s.getsubopt()} <${s.value}> <${s.rest}> `;
  }
  return text;
}

describe('getsubopt', () => {
  it('agrees with glibc after every call', function () {
    needs(this, 'glibc');
    const program = compileC(join(ROOT, 'spec/fixtures/getsubopt.c'), 'cc');
    const generated = sample(
      textOf(['ro', 'r', 'k', 'uid', 'é', ' ', ',', ',', '=', '='], 0, 8),
      caseCount(2000),
    );
    const lists = ['ro,uid=5', ',,ro,', 'k=', 'k=b=c', 'nope=1', 'constructor', ...generated];
    for (const tokens of [['ro', 'k', 'uid'], ['', 'r', 'ro', 'r', 'k=', 'é'], []]) {
      const { stdout } = run(program, tokens, { input: `${lists.join('\n')}\n` });
      expect(lists.map((options) => trace(options, tokens))).to.deep.equal(
        stdout.split('\n').slice(0, -1),
      );
    }
  });

  it('iterates over every item, unknown ones too, and resumes', () => {
    const s = getsubopt('ro,nope,uid=5', ['ro', 'uid', null, 'nope']);
    const [first] = s;
    expect([first, ...s, s.value]).to.deep.equal([0, -1, 1, '5']);
  });

  it("throws on a programmer's bad call", () => {
    expect(() => getsubopt(null as any, [])).to.throw(TypeError, 'options must');
    expect(() => getsubopt('', [1] as any)).to.throw(TypeError, 'tokens[0] must');
  });
});
