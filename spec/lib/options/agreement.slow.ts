// Checks on generated tables that the completion scripts agree with the parser.
import { expect } from 'chai';
import { defineOptions } from '../../../lib/options';
import { quoteForSh } from '../../../lib/sh/quote';
import { needs, run } from '../../support/programs';
import { SEED, caseCount } from '../../support/random';
import { fileWith } from '../../support/runner';
import { FILES, offersInFish } from '../../support/tab';
import { levelsOf, lines, tables } from '../../support/tables';

const UNFINISHED = /^missing-/;
const CURRENT = ['', '-', '--', '-f', '-c', '--col=', '--colo=', '--port=', '-colo='];

/**
 * Calls the functions that bash and zsh share, without a terminal. completion.slow.ts presses real
 * keys.
 */
function offersIn(shell, cli, typed) {
  const source = cli.completion(shell).replace(/^(complete|compdef|if \(\(\$\+comp).*/gm, '');
  const calls = typed.map(
    (words) => `show ${[words.at(-1), ...words.slice(0, -1)].map(quoteForSh).join(' ')}`,
  );
  const show = `show() { local head='' wants_files=0 candidates=() helps=() each; _getopt_long_tool__analyze "$@"
    for each in "\${candidates[@]}"; do [[ $head$each == "$1"* ]] && printf '%s ' "$head$each"; done; echo; }`;
  const { stdout, stderr } = run(shell, [fileWith([source, show, ...calls].join('\n'))]);
  expect(stderr).to.equal('');
  return stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split(' ').slice(0, -1));
}

const OFFERS = {
  bash: (cli, typed) => offersIn('bash', cli, typed),
  zsh: (cli, typed) => offersIn('zsh', cli, typed),
  fish: (cli, typed) =>
    offersInFish(
      { tool: cli },
      typed.map((words) => `tool ${words.join(' ')}`),
    ).map((offers) =>
      offers
        .map((offer) => offer.split('\t')[0])
        .filter((word) => !FILES.some((file) => word.endsWith(file))),
    ),
};

describe('completions and the parser, over generated tables', () => {
  for (const [shell, offersFor] of Object.entries(OFFERS)) {
    it(`agree in ${shell}: what is offered is accepted and not hidden, and no choice is left out`, function () {
      needs(this, shell);
      let offered = 0;
      tables(caseCount(shell === 'fish' ? 25 : 80)).forEach((table, nth) => {
        const cli = defineOptions(table);
        const parse = (args) => cli.parse({ args, env: {} }) as any;
        // Which operand a word is depends on how many follow, so only the last one's value counts.
        const errorsOf = (args) =>
          parse(args).errors.filter(
            ({ kind, message }) => !UNFINISHED.test(kind) && !/invalid operand/.test(message),
          );
        const starts = [[], ...lines(25, SEED + nth, 2)].filter(
          (args) => errorsOf(args).length === 0,
        );
        const typed = starts.flatMap((args) => CURRENT.map((current) => [...args, current]));
        offersFor(cli, typed).forEach((offers, index) => {
          const before = typed[index].slice(0, -1);
          const context = JSON.stringify({ table, typed: typed[index], offers });
          const specsOf = (level) => (level.name ? table.commands[level.name] : table);
          for (const offer of offers) {
            offered++;
            expect(errorsOf([...before, offer]), `${offer} ${context}`).to.deep.equal([]);
            const was = parse(before);
            const now = parse([...before, offer]);
            const isRefused = now.errors.some(({ message }) =>
              message.includes(`operand '${offer}'`),
            );
            expect(isRefused && !before.includes(offer), `${offer} ${context}`).to.equal(false);
            for (const level of levelsOf(now)) {
              const { options, hidden, aliases = [] } = specsOf(level);
              const isNamed = hidden && [level.name, ...aliases].includes(offer) && !was.command;
              const isShown = Object.keys(options).some(
                (key) =>
                  options[key].hidden &&
                  !options[key].value &&
                  level.options[key].last?.option === offer &&
                  !before.length,
              );
              expect(Boolean(isNamed || isShown), `${offer} is hidden: ${context}`).to.equal(false);
            }
          }
          const awaited = parse(before).errors.some(({ kind }) => kind === 'missing-argument');
          const wrong = parse([...before, '?']).errors.find(({ message }) =>
            /argument '\?'.*one of/.test(message),
          );
          if (awaited && wrong && typed[index].at(-1) === '') {
            expect(offers, context).to.have.members(wrong.message.split('one of')[1].match(/\w+/g));
          }
        });
      });
      expect(offered).to.be.above(500);
    });
  }
});
