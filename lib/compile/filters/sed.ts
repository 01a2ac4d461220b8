// As much of sed as scripts use to print their help or to find their payload.
import { LINE_NUMBER, UnsupportedError, parseArguments } from './filter';
import { toRegExp } from './regular-expression';

type Address = number | '$' | RegExp;

interface Substitution {
  readonly pattern: RegExp;
  readonly replacement: string;
  readonly prints: boolean;
}

interface SedCommand {
  readonly from: Address | undefined;
  readonly to: Address | undefined;
  readonly isNegated: boolean;
  readonly name: string;
  readonly substitution?: Substitution;
  isInRange?: boolean;
}

const ADDRESS = String.raw`\d+|\$|/(?:\\.|[^\\/])*/`;
const DELIMITED = String.raw`(?:\\.|(?!\k<delimiter>)[^\\])*`;
const SUBSTITUTION = String.raw`s(?<delimiter>.)(?<pattern>${DELIMITED})\k<delimiter>(?<replacement>${DELIMITED})\k<delimiter>(?<flags>[gp]*)`;
const COMMAND = new RegExp(
  String.raw`(?:(?<from>${ADDRESS})(?:\s*,\s*(?<to>${ADDRESS}))?)?\s*(?<not>!?)\s*(?<name>[{}pdqQ=]|[btT](?=\s*[;}\n]|$)|${SUBSTITUTION})[\s;]*`,
  'gy',
);

function translateReplacement(replacement: string): string {
  return replacement.replace(/\\.|[&$]/g, (special) => {
    if (special.length === 1) return `$${special}`;
    return /\d/.test(special) ? `$${special[1]}` : special[1].replace('$', '$$$$');
  });
}

function parseProgram(program: string, isExtended: boolean): SedCommand[] {
  let lastPattern = '';
  function compile(pattern: string, flags = ''): RegExp {
    // An empty pattern repeats the previous one.
    lastPattern = pattern || lastPattern;
    return toRegExp(lastPattern, isExtended, flags);
  }
  function parseAddress(text: string | undefined): Address | undefined {
    if (text === undefined || text === '$') return text;
    return text.startsWith('/') ? compile(text.slice(1, -1)) : Number(text);
  }

  const matches = [...program.matchAll(COMMAND)];
  if (matches.map(([text]) => text).join('') !== program) throw new UnsupportedError();
  return matches.map(({ groups }) => {
    const { from, to, not, name, delimiter, pattern, replacement, flags } = groups!;
    const command = {
      from: parseAddress(from),
      to: parseAddress(to),
      isNegated: not === '!',
      name: name[0],
    };
    if (delimiter === undefined) return command;
    const substitution = {
      pattern: compile(pattern, flags.includes('g') ? 'g' : ''),
      replacement: translateReplacement(replacement),
      prints: flags.includes('p'),
    };
    return { ...command, substitution };
  });
}

/** Whether a command's addresses select the line. This also advances the command's range. */
function selects(command: SedCommand, line: string, number: number, isLast: boolean): boolean {
  const { from, to } = command;
  function isAt(address: Address): boolean {
    if (address instanceof RegExp) return address.test(line);
    return address === '$' ? isLast : address === number;
  }
  if (from === undefined) return true;
  if (to === undefined) return isAt(from);
  // The range 0,/x/ starts before the first line.
  const wasInRange = command.isInRange ?? from === 0;
  const isInRange = wasInRange || isAt(from);
  const ends = typeof to === 'number' ? number >= to : wasInRange && isAt(to);
  command.isInRange = isInRange && !ends;
  return isInRange;
}

function run(commands: SedCommand[], isQuiet: boolean, lines: readonly string[]): string[] {
  const output: string[] = [];
  for (const [index, original] of lines.entries()) {
    let line = original;
    let skippedDepth = 0;
    let endedBy = '';
    let wasSubstituted = false;
    for (const command of commands) {
      const { name, substitution, isNegated } = command;
      if (skippedDepth > 0) {
        skippedDepth += Number(name === '{') - Number(name === '}');
      } else if (selects(command, line, index + 1, index === lines.length - 1) === isNegated) {
        skippedDepth = Number(name === '{');
      } else if (substitution && line.search(substitution.pattern) !== -1) {
        line = line.replace(substitution.pattern, substitution.replacement);
        wasSubstituted = true;
        if (substitution.prints) output.push(line);
      } else if (name === 'p' || name === '=') {
        output.push(name === 'p' ? line : LINE_NUMBER);
      } else if ('dqQb'.includes(name) || name === (wasSubstituted ? 't' : 'T')) {
        endedBy = name;
        break;
      } else if (name === 'T') {
        wasSubstituted = false;
      }
    }
    if (!isQuiet && !/[dQ]/.test(endedBy)) output.push(line);
    if (/[qQ]/.test(endedBy)) break;
  }
  return output;
}

export function sed(args: readonly string[], lines: readonly string[]): readonly string[] {
  const { flags, operands, argumentsOf } = parseArguments(args, 'e:i::nEr');
  const given = argumentsOf('e');
  if (operands.length !== (given.length > 0 ? 0 : 1)) throw new UnsupportedError();
  const commands = parseProgram([...given, ...operands].join('\n').trim(), /[Er]/.test(flags));
  // --quiet is reported as q, which is its short form in grep.
  return run(commands, /[nq]/.test(flags), lines);
}
