// Measures how many mutants the corpus catches, and writes the counts into docs/conformance.md.
import { describeInput } from '../../conformance/runner/reporting/describe-input';
import { markdownTable } from '../../conformance/runner/reporting/formats/markdown';
import { writeSections } from '../generated-sections';
import { FILES, MutationTest, measure } from './mutation-test';

const FUZZ_COUNT = 10_000;

async function main(): Promise<void> {
  const rows = [
    ['parser', 'functions', 'mutants', 'caught by the corpus', 'caught only by fuzz', 'not caught'],
  ];
  for (const dialect of ['gnu', 'openbsd'] as const) {
    for (const isLong of [false, true]) {
      const test = new MutationTest(dialect, isLong);
      const { compiled, caught, missed } = await measure(test, test.mutants, FUZZ_COUNT);
      for (const { mutant, input } of missed) {
        console.log(
          `${FILES[dialect]}:${mutant.line}: ${mutant.text.trim()}\n  ${describeInput(input).join('  ')}`,
        );
        process.exitCode = 1;
      }
      const counts = [compiled, caught, missed.length, compiled - caught - missed.length];
      rows.push([FILES[dialect], isLong ? 'long functions' : 'getopt', ...counts.map(String)]);
    }
  }
  console.log(markdownTable(rows));
  await writeSections('docs/conformance.md', { mutants: markdownTable(rows) });
}

void main();
