// As much of sed as scripts use to print their help or find their payload.
import { toRegExp } from './regular-expression';

type Address = number | '$' | RegExp;

interface Step {
  readonly from: Address | undefined;
  readonly to: Address | undefined;
  readonly isNegated: boolean;
  readonly name: string;
  readonly substitution?: { pattern: RegExp; replacement: string; prints: boolean };
  isInRange?: boolean;
}

const ADDRESS = String.raw`\d+|\$|/(?:\\.|[^\\/])*/`;
const SUBSTITUTION = String.raw`s(?<mark>.)(?<pattern>(?:\\.|(?!\k<mark>).)*)\k<mark>(?<replacement>(?:\\.|(?!\k<mark>).)*)\k<mark>(?<flags>[gp]*)`;
const STEP = new RegExp(
  String.raw`(?:(?<from>${ADDRESS})(?:\s*,\s*(?<to>${ADDRESS}))?)?\s*(?<not>!?)\s*(?<name>[{}pdqQb=]|${SUBSTITUTION})[\s;]*`,
  'gy',
);

/** It throws a SyntaxError for any other command. */
function stepsIn(program: string, isExtended: boolean): Step[] {
  // An empty pattern means the one before it.
  let latest = '';
  const regExp = (pattern: string, flags = ''): RegExp =>
    toRegExp((latest = pattern || latest), isExtended, flags);
  function address(text: string | undefined): Address | undefined {
    if (text === undefined || text === '$') return text;
    return text.startsWith('/') ? regExp(text.slice(1, -1)) : Number(text);
  }
  const found = [...program.trim().matchAll(STEP)];
  if (found.map(([text]) => text).join('') !== program.trim()) throw new SyntaxError(program);
  return found.map(({ groups }) => {
    const { from, to, not, name, mark, pattern, replacement, flags } = groups!;
    const step = { from: address(from), to: address(to), isNegated: not === '!', name: name[0] };
    if (mark === undefined) return step;
    const substitution = {
      pattern: regExp(pattern, flags.replace('p', '')),
      replacement: replacement.replace(/\\(\d)|&/g, (_, group = '&') => `$${group}`),
      prints: flags.includes('p'),
    };
    return { ...step, substitution };
  });
}

function applies(step: Step, line: string, number: number, isLast: boolean): boolean {
  const { from, to } = step;
  const isAt = (address: Address): boolean =>
    address instanceof RegExp ? address.test(line) : address === '$' ? isLast : address === number;
  if (from === undefined) return true;
  if (to === undefined) return isAt(from);
  const wasInRange = Boolean(step.isInRange);
  // 0,/x/ starts before the first line.
  const isInRange = wasInRange || isAt(from) || (from === 0 && number === 1);
  const ends = typeof to === 'number' ? number >= to : (wasInRange || from === 0) && isAt(to);
  step.isInRange = isInRange && !ends;
  return isInRange;
}

export function sed(program: string, flags: string, lines: readonly string[]): string[] {
  const steps = stepsIn(program, /[Er]/.test(flags));
  // Line numbers that the script finds for itself stay right.
  if (steps.some(({ name }) => name === '=')) return [];
  const output: string[] = [];
  for (const [index, original] of lines.entries()) {
    let [line, ending, skippedDepth] = [original, '', 0];
    for (const step of steps) {
      const { name, substitution } = step;
      if (skippedDepth > 0) {
        skippedDepth += Number(name === '{') - Number(name === '}');
      } else if (applies(step, line, index + 1, index === lines.length - 1) === step.isNegated) {
        skippedDepth = Number(name === '{');
      } else if (substitution && line.search(substitution.pattern) !== -1) {
        line = line.replace(substitution.pattern, substitution.replacement);
        if (substitution.prints) output.push(line);
      } else if (name === 'p') {
        output.push(line);
      } else if ('dqQb'.includes(name)) {
        ending = name;
        break;
      }
    }
    if (!flags.includes('n') && !/[dQ]/.test(ending)) output.push(line);
    if (/q/i.test(ending)) break;
  }
  return output;
}
