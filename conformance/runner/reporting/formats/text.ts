import { isFailure } from '../../judging/results';
import type { Report, Run } from '../../judging/results';
import { printable } from '../../support/phrasing';
import { caseDetails, caseHeading, indent } from '../describe-case';
import { describeCounts, openingStatements, runName, runNotes } from '../describe-run';
import { sectionsOf } from '../findings';
import type { Section } from '../findings';

/** Lines that are printed together. An empty line separates two blocks. */
type Block = string[];

const MAX_STALE_ENTRIES = 8;

function render(blocks: readonly Block[]): string {
  return blocks
    .filter((block) => block.length > 0)
    .map((block) => block.map((line) => `${printable(line)}\n`).join(''))
    .join('\n');
}

/** The text report omits the failures that the user has listed as known. */
function unlistedSections({ results, suite }: Run): Section[] {
  const unlisted = results.filter((result) => !result.known);
  return sectionsOf(unlisted, suite);
}

function sectionBlock({ title, findings, advice }: Section): Block {
  const lines = findings.flatMap(({ summary, example }) => [
    `- ${summary}`,
    ...example.map(indent).map(indent),
  ]);
  return [title, ...lines, ...(advice ? [advice] : [])];
}

/** Returns the opening verdicts, followed by one block for each class of failure. */
export function findingBlocks(run: Run): Block[] {
  const opening = openingStatements(run).flatMap(({ text, points }) => [
    text,
    ...points.map(indent),
  ]);
  return [opening, ...unlistedSections(run).map(sectionBlock)].filter((block) => block.length > 0);
}

function totalsBlock(run: Run, maxStaleEntries?: number): Block {
  const notes = runNotes(run, maxStaleEntries);
  return [`${runName(run)}: ${describeCounts(run.summary)}`, ...notes.map(indent)];
}

function failureBlocks(run: Run): Block[] {
  return unlistedSections(run)
    .flatMap(({ findings }) => findings)
    .flatMap(({ failures }) => failures)
    .map((failure) => [caseHeading(failure), ...caseDetails(failure, run.suite).map(indent)]);
}

/** Names the parser above its findings, if the report covers several parsers. */
function withHeading(run: Run, { runs }: Report, blocks: Block[]): Block[] {
  return runs.length > 1 && blocks.length > 0 ? [[`== ${runName(run)}`], ...blocks] : blocks;
}

function adviceBlock({ runs }: Report): Block {
  const failures = runs
    .flatMap(({ results }) => results)
    .filter((each) => isFailure(each) && !each.known);
  if (failures.length === 0) return [];
  const detail = failures.some(({ program }) => program)
    ? 'with a C program that reproduces it'
    : 'in full';
  const isFuzz = runs.some(({ seed }) => seed !== undefined);
  const hasRanking = runs.some(({ scores }) => scores);
  const otherLibrary = hasRanking ? ['To compare with another C library, add --dialect NAME.'] : [];
  const moreDetail = isFuzz
    ? [`To see each failure ${detail}, add --all.`]
    : [`To see one case ${detail}, add --id ID. To see every failure, add --all.`];
  return [...moreDetail, ...otherLibrary];
}

/** The default report has one entry for each cause. */
export function toBriefText(report: Report): string {
  const { runs } = report;
  const findings = runs.flatMap((run) => withHeading(run, report, findingBlocks(run)));
  const totals = runs.flatMap((run) => totalsBlock(run, MAX_STALE_ENTRIES));
  return render([...findings, adviceBlock(report), totals]);
}

/** The full report also shows every failure. */
export function toText(report: Report): string {
  const { runs } = report;
  const details = runs.flatMap((run) =>
    withHeading(run, report, [...findingBlocks(run), ...failureBlocks(run)]),
  );
  return render([...details, runs.flatMap((run) => totalsBlock(run))]);
}
