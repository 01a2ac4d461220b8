import { expect } from 'chai';
import { suitesOf } from '../../conformance/runner/cases/case';
import { loadCases } from '../../conformance/runner/cases/load';

export const cases: any[] = loadCases();
export const inSuite = (suite) => cases.filter((each) => suitesOf(each).includes(suite));

export function expectAllPassed({ status, summary }, suite, skipped = 0) {
  const passed = inSuite(suite).length - skipped;
  expect(summary).to.deep.equal({ passed, failed: 0, errored: 0, skipped });
  expect(status).to.equal(0);
}
