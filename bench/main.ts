// Measures everything in one run. With --write, the figures go into the docs.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { defineOptions } from 'getopt-long/options';
import { packageFile } from '../conformance/package-files';
import { markdownTable } from '../conformance/runner/reports/formats/markdown';
import { writeSections } from '../scripts/generated-sections';
import { barChart } from './chart';
import { isOurs } from './contenders';
import { firstCallTimes, warmTimes } from './parsing';
import { SIZES, glibcScalingTimes, heldBytes, scalingTimes } from './scaling';
import { commandTimes, minifiedSize, requireTimes } from './start-up';
import { execute } from './timing';
import { number, size, time } from './units';

const OURS = 'getopt-long';
const { options } = defineOptions({
  name: 'bench',
  options: { write: { help: 'update the docs' } },
}).main();

function step<Result>(what: string, measure: () => Result): Result {
  console.error(`measuring ${what}`);
  return measure();
}

const line = step('the everyday line', () => warmTimes('line'));
const exact = step('100 long options', () => warmTimes('exact'));
const abbreviated = step('abbreviations', () => warmTimes('abbreviated'));
const first = step('first calls', firstCallTimes);
const loading = step('require', requireTimes);
const command = step('the command', commandTimes);
const scaling = step('long inputs', scalingTimes);
const glibcScaling = glibcScalingTimes();
const { plain, gzipped } = minifiedSize();

const names = Object.keys(line).sort((one, other) => line[one] - line[other]);
const peer = names.find((name) => !isOurs(name) && name !== 'glibc')!;
const [alternating] = Object.values(scaling);

const headlines = [
  `- An everyday command line takes ${time(line[OURS])}: ${number(line[peer] / line[OURS])} times as fast as the fastest JavaScript peer (${peer}), and ${number(line[OURS] / line.glibc)} times glibc's time.`,
  `- 100,000 alternating options and operands take ${time(alternating[1])}: ${number(glibcScaling[1] / alternating[1])} times as fast as glibc.`,
  `- The \`getopt\` command takes ${number(command.ours / command.node)} times as long as Node on an empty file. It is some ten to twenty times slower to start than the native getopt (here ${number(command.ours / command.native)} times), because Node is.`,
  `- The main entry is ${size(plain)} minified, ${size(gzipped)} gzipped.`,
].join('\n');

const sections = {
  machine: `${cpus().length} cores of ${cpus()[0].model}, ${process.platform} ${process.arch}, Node ${process.versions.node}, ${execute('getconf', ['GNU_LIBC_VERSION']).trim()}.`,
  headlines,
  parsing: markdownTable([
    ['parser', 'everyday line', 'relative', '100 options, exact', '100 options, abbreviated'],
    ...names.map((name) => [
      name,
      time(line[name]),
      number(line[name] / line[OURS]),
      time(exact[name]),
      time(abbreviated[name]),
    ]),
  ]),
  scaling: markdownTable([
    ['how many', ...SIZES.map(number)],
    ...Object.entries(scaling).map(([name, times]) => [name, ...times.map(time)]),
    ['words alternating: memory held', ...heldBytes().map(size)],
    ['words alternating: glibc', ...glibcScaling.map(time)],
  ]),
  'start-up': markdownTable([
    ['parser', 'require', 'first parse', 'both'],
    ...names
      .filter((name) => name in first)
      .map((name) => [
        name,
        time(loading[name] ?? NaN),
        time(first[name]),
        time((loading[name] ?? 0) + first[name]),
      ]),
  ]),
  command: markdownTable([
    ['process', 'time'],
    ["util-linux's getopt", time(command.native)],
    ['Node on an empty file', time(command.node)],
    ['this getopt', time(command.ours)],
  ]),
};
console.log(Object.values(sections).join('\n\n'));

if (options.write.given) {
  writeFileSync(
    packageFile('docs/performance.svg'),
    barChart('Speed on the everyday line (longer is faster), with the time of one parse', line),
  );
  void writeSections(packageFile('docs/performance.md'), sections);
  void writeSections(packageFile('README.md'), { headlines });
}
