import { existsSync, writeFileSync } from 'node:fs';
import { openAdapter } from '../subjects/adapter-subject';
import { commandFor } from '../subjects/built-in-adapters';
import { suitesOf } from '../corpus/case';
import type { Suite } from '../corpus/case';
import { DEFAULT_TIMEOUT, runCli } from '../cli';
import { openCommand } from '../subjects/command-subject';
import type { Entry } from '../corpus/load';
import { UsageError } from '../errors';
import { FORMATS, toJson } from '../reports/formats';
import { printable } from '../reports/formats/phrases';
import {
  NO_KNOWN_FAILURES,
  applyKnownFailures,
  readKnownFailures,
  updateKnownFailures,
} from '../reports/known-failures';
import type { KnownFailures } from '../reports/known-failures';
import { conforms, reportOf } from '../reports/report';
import type { Run } from '../reports/report';
import { runCases } from '../subjects/run-cases';
import type { Subject } from '../subjects/subject';
import { readSelection, valuesOf } from './selection';

type Parsed = ReturnType<typeof runCli.main>;

interface Plan {
  suite: Suite;
  open(): Promise<Subject>;
}

function plansFor({ options, operands }: Parsed): Plan[] {
  const dialect = options.dialect.value ?? 'gnu';
  const seconds = options.timeout.value ?? DEFAULT_TIMEOUT;
  if (options.getopt.given && dialect !== 'gnu')
    throw new UsageError('getopt(1) has only the gnu dialect');
  const commands = valuesOf(options.adapter).map(commandFor);
  if (operands.length > 0) commands.push(operands);
  if (commands.length === 0 && !options.getopt.given) commands.push(commandFor('self'));
  return [
    ...commands.map((command) => ({
      suite: dialect,
      open: () => openAdapter(command, dialect, seconds),
    })),
    ...valuesOf(options.getopt).map((program) => ({
      suite: 'command' as const,
      open: () => openCommand(program, seconds),
    })),
  ];
}

function readList({ options }: Parsed, parserCount: number): KnownFailures {
  const [toRead, toWrite] = [options.knownFailures.value, options.writeKnownFailures.value];
  if (toRead && toWrite)
    throw new UsageError('give --known-failures or --write-known-failures, not both');
  if ((toRead || toWrite) && parserCount > 1)
    throw new UsageError('a known-failures list is for one parser at a time');
  const path = toWrite && existsSync(toWrite) ? toWrite : toRead;
  return path ? readKnownFailures(path) : NO_KNOWN_FAILURES;
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${printable(text)}\x1b[K`);
}

async function runPlan(plan: Plan, cases: readonly Entry[], { options }: Parsed): Promise<Run> {
  if (!cases.some((each) => suitesOf(each).includes(plan.suite))) {
    const hint = plan.suite === 'command' ? '' : '; see --dialect and --getopt';
    throw new UsageError(`none of the chosen cases is in the ${plan.suite} suite${hint}`);
  }
  const subject = await plan.open();
  const run = await runCases(subject, cases, options.level.value, (done, total) =>
    showProgress(`${subject.name}: ${done} of ${total}`),
  );
  showProgress('');
  return run;
}

export async function run(argv: string[]): Promise<number> {
  const parsed = runCli.main(argv);
  const { format, output, writeKnownFailures } = parsed.options;
  const { corpus, selected } = readSelection(parsed.options);
  const plans = plansFor(parsed);
  let known = readList(parsed, plans.length);

  const runs: Run[] = [];
  for (const plan of plans) runs.push(await runPlan(plan, selected, parsed));
  if (writeKnownFailures.value) {
    known = updateKnownFailures(known, runs[0], corpus);
    writeFileSync(writeKnownFailures.value, toJson(known));
  }
  const report = reportOf(runs.map((each) => applyKnownFailures(each, known, corpus)));
  const text = FORMATS[format.value ?? 'text'](report);
  if (output.value) writeFileSync(output.value, text);
  else process.stdout.write(text);
  return report.runs.every(conforms) ? 0 : 1;
}
