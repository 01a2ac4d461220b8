// Measures how the time to generate a completion script grows with the number of options.
import { defineOptions } from 'getopt-long/options';
import type { Section } from './section';
import { nanosecondsFor, sideBySide } from './timing';
import { number, time } from './units';

function generating(count: number): () => number {
  const options = Object.fromEntries(
    Array.from({ length: count }, (_, nth) => [`option-${nth}-name`, {}]),
  );
  const cli = defineOptions({ name: 'prog', options });
  return () => nanosecondsFor(() => cli.completion('bash'));
}

export function completions(): Section {
  const { few, many } = sideBySide(15, { few: generating(200), many: generating(2000) });
  return {
    tables: {
      completions: [
        ['200 options', '2,000 options', 'ratio'],
        [time(few), time(many), number(many / few)],
      ],
    },
  };
}
