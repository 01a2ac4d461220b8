// A small version of wc, defined by one option table.
//   count --unit=words,lines README.md
import { readFileSync } from 'node:fs';
import { defineOptions } from 'getopt-long/options';

const PATTERNS = { lines: /\n/g, words: /\S+/g, characters: /./gsu };

const cli = defineOptions({
  name: 'count',
  summary: 'Counts the lines, words or characters of files.',
  version: '1.0.0',
  operands: [
    {
      name: 'file',
      help: 'what to read; standard input by default',
      optional: true,
      repeated: true,
    },
  ],
  options: {
    unit: {
      short: 'u',
      value: 'unit',
      list: true,
      choices: ['lines', 'words', 'characters'],
      default: ['lines'],
      help: 'what to count',
    },
    pad: { value: 'columns', type: 'integer', help: 'the width of each number', group: 'Output' },
    names: { disable: true, help: "print each file's name (the default)", group: 'Output' },
    completion: { value: 'shell', choices: ['bash', 'zsh', 'fish'], hidden: true },
  },
});

const { options, operands } = cli.main();

function report(file: string): string {
  const text = readFileSync(file === '-' ? 0 : file, 'utf8');
  const counts = options.unit.value.map((unit) =>
    String(text.match(PATTERNS[unit])?.length ?? 0).padStart(options.pad.value ?? 0),
  );
  return (options.names.value === false ? counts : [...counts, file]).join(' ');
}

if (options.completion.value) {
  process.stdout.write(cli.completion(options.completion.value));
} else {
  for (const file of operands.length > 0 ? operands : ['-']) {
    try {
      console.log(report(file));
    } catch (error) {
      console.error(`count: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}
