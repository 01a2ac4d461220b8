// What a real program pays: loading, its table and one parse, in a fresh process.
import type { Baselines } from './baselines';
import { CONTENDERS, OURS, isOurs } from './contenders';
import { OUR_PARTS, install, probe } from './project';
import type { Section } from './section';
import { sideBySide } from './timing';
import { time } from './units';

const ROUNDS = 61;
const LOADERS = { require: 'cjs', import: 'mjs' } as const;

/** `baseline` is a built checkout of another version, to be measured in the same run. */
export function cold({ '0.2.0': baseline }: Baselines): Section {
  const rows = Object.entries(CONTENDERS).map(([name, { module }]) => ({
    label: name,
    name,
    module,
  }));
  if (baseline !== undefined) {
    install('baseline', baseline, OUR_PARTS);
    for (const { name } of rows.filter(({ name }) => isOurs(name))) {
      rows.push({ label: `${name} (baseline)`, name, module: name.replace(OURS, 'baseline') });
    }
  }
  const [required, imported] = Object.entries(LOADERS).map(([loader, extension]) => {
    const probes = rows.map(({ label, name, module }): [string, () => number] => [
      label,
      probe(`cold('${name}', () => ${loader}('${module}'))`, extension),
    ]);
    return sideBySide(ROUNDS, Object.fromEntries(probes));
  });
  const wrong = rows.find(({ label }) => Number.isNaN(required[label] + imported[label]));
  if (wrong !== undefined) throw new Error(`${wrong.label} parsed wrongly`);

  const peers = rows.filter(({ name }) => !isOurs(name));
  function against(times: Record<string, number>): string {
    const [{ name }] = peers.toSorted((one, other) => times[one.name] - times[other.name]);
    return `${time(times[OURS])} (the fastest peer, ${name}: ${time(times[name])})`;
  }
  return {
    headline: `Cold, loading and a first parse take ${against(required)} under \`require\`, and ${against(imported)} under \`import\`.`,
    tables: {
      cold: [
        ['parser', 'require', 'import'],
        ...Object.keys(required)
          .sort((one, other) => required[one] - required[other])
          .map((label) => [label, time(required[label]), time(imported[label])]),
      ],
    },
  };
}
