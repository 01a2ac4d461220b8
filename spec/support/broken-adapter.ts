import { fileWith } from './runner';

export const HANDSHAKE = {
  protocol: 1,
  name: 'broken',
  dialects: ['gnu'],
  level: 'outcome',
  functions: ['getopt'],
  features: [],
};

/** An adapter that runs `misdeed` when the operand is `bad`, and otherwise answers rightly. */
export function brokenAdapter(misdeed, greeting: object = HANDSHAKE) {
  const source = `
    const say = (message) => console.log(JSON.stringify(message));
    say(${JSON.stringify(greeting)});
    require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const { seq, argv } = JSON.parse(line);
      if (argv[1] === 'bad') { ${misdeed}; return; }
      say({ seq, outcome: { options: [], operands: argv.slice(1), errors: [] } });
    });`;
  return ['--', process.execPath, fileWith(source, 'adapter.js')];
}
