// Reads the words of a command line into the findings.
import type { Environment } from '../host/environment';
import { Parser } from '../scanner/parser';
import { adviceOnCommand, adviceOnOption, isNegativeNumber } from './advice';
import type { Findings } from './findings';
import type { Spelling } from './grammar';
import { toValue } from './values';

const OPERAND = 1;
const SETTINGS = { offset: 0, posixlyCorrect: false };

function takeOption({ option, entry }: Spelling, text: string | null, findings: Findings): void {
  const { spec, enables } = entry;
  if (spec.value === undefined) return findings.addOccurrence(entry, option, enables);
  try {
    findings.addOccurrence(entry, option, text === null ? null : toValue(text, spec));
  } catch (thrown) {
    findings.refuseValue(entry, option, text!, `argument '${text}' for '${option}'`, thrown);
  }
}

/** `start` is the index of the word that the failed call began with, or -1 inside a cluster. */
function takeError(g: Parser, start: number, findings: Findings): void {
  const error = g.error!;
  if (error.kind !== 'unknown-option') return findings.addError(error);
  const { command, parsed } = findings;
  const word = g.argv[Parser.isInsideWord(g) ? g.optind : g.optind - 1];
  const { unknown = 'error' } = command.table;
  if (unknown === 'error') return findings.addError(error, adviceOnOption(word, command));
  if (unknown === 'forward' && start !== -1) {
    g.optind = start + 1;
    g.optreset = 1;
    parsed.unknown.push(word);
  } else {
    // `error.option` leaves out the `=value` of a long option.
    const isWhole = start !== -1 && !Parser.isInsideWord(g) && word.startsWith(`${error.option}=`);
    parsed.unknown.push(isWhole ? word : error.option);
  }
}

function stopsAtOperand({ command }: Findings, env: Environment): boolean {
  return command.table.order === 'posix' || env.POSIXLY_CORRECT !== undefined;
}

/** Reads options up to a command, or to their end. Leaves `optind` on the first word not taken. */
function scanOptions(g: Parser, findings: Findings, env: Environment): 'at-command' | 'ended' {
  const { table, grammar, commands } = findings.command;
  for (const { argv } = g; ; g.longindex = -1) {
    const start = Parser.isInsideWord(g) && !g.optreset ? -1 : g.optind;
    const isNumber = table.negativeNumbers && isNegativeNumber(argv[start] ?? '');
    const c = isNumber ? OPERAND : g.getopt();
    if (c === -1) return 'ended';
    if (c === OPERAND) {
      g.optind = start;
      if (commands.size > 0) return 'at-command';
      findings.operands.push(argv[g.optind++]);
      // Reading the environment is slow, and matters only before a word with a dash.
      if (argv[g.optind]?.startsWith('-') && stopsAtOperand(findings, env)) return 'ended';
    } else if (g.error !== null) {
      takeError(g, start, findings);
    } else {
      takeOption(
        g.longindex < 0 ? grammar.byLetter.get(c)! : grammar.byLongindex[g.longindex],
        g.optarg,
        findings,
      );
    }
  }
}

/** Returns whether there is such a command. */
function enterCommand(word: string, findings: Findings): boolean {
  const { command } = findings;
  const inner = command.commands.get(word);
  if (inner !== undefined) findings.enter(word, inner);
  else
    findings.complain(
      'unknown-command',
      null,
      `unknown command '${word}'`,
      adviceOnCommand(word, command),
    );
  return inner !== undefined;
}

export function scan(args: readonly string[], findings: Findings, env: Environment): void {
  const { name, grammar } = findings.command;
  const g = new Parser([name].concat(args), grammar.tables, SETTINGS);
  g.opterr = 0;
  const ending = scanOptions(g, findings, env);
  const { argv } = g;
  let index = g.optind;
  while (
    index < argv.length &&
    findings.command.commands.size > 0 &&
    enterCommand(argv[index], findings)
  ) {
    index++;
    // After `--` there may be commands, but no more options.
    if (ending === 'at-command') return scan(argv.slice(index), findings, env);
  }
  while (index < argv.length) findings.operands.push(argv[index++]);
}
