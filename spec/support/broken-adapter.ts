import { fileWith } from './runner';

export const HANDSHAKE = {
  protocol: 1,
  name: 'broken',
  dialects: ['gnu'],
  level: 'outcome',
  functions: ['getopt'],
  features: [],
};

/** Returns the command of an adapter that runs `fault` for the operand `bad`, and is otherwise correct. */
export function brokenAdapter(fault, handshake: object = HANDSHAKE) {
  const source = `
    const say = (message) => console.log(JSON.stringify(message));
    say(${JSON.stringify(handshake)});
    require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const { seq, argv } = JSON.parse(line);
      if (argv[1] === 'bad') { ${fault}; return; }
      say({ seq, outcome: { options: [], operands: argv.slice(1), errors: [] } });
    });`;
  return ['--', process.execPath, fileWith(source, 'adapter.js')];
}
