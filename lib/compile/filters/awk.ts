// As much of awk as scripts use to print their help or to find their payload. The output is not
// exact: it shows which `print` statement ran for which line, which is enough to compare two runs.
import { LINE_NUMBER, UnsupportedError, parseArguments, requireLiteral } from './filter';
import { toRegExp } from './regular-expression';

interface State {
  line: string;
  /** NR, and the variables that the program has set. */
  readonly variables: Map<string, number>;
  readonly output: string[];
}

type Condition = (state: State) => boolean;
type Statement = (state: State) => 'next' | 'exit' | void;

interface Rule {
  readonly condition: Condition;
  readonly statements: readonly Statement[];
}

const REGEX = String.raw`/(?:\\.|[^\\/\n])+/`;
const STRING = String.raw`"(?:\\.|[^\\"])*"`;
const TEXT = String.raw`(?:${REGEX}|${STRING}|[^{};\n"/])`;
const RULE = new RegExp(String.raw`(${TEXT}*)(?:\{((?:${TEXT}|[;\n])*)\}|[;\n]|$)[\s;]*`, 'gy');
const MATCH = new RegExp(String.raw`^(?:\$0\s*(!?)~\s*)?(${REGEX})$`);
const SUBSTITUTION = new RegExp(
  String.raw`^(g?)sub\(\s*(${REGEX}|${STRING})\s*,\s*(${STRING})\s*(?:,\s*\$0\s*)?\)$`,
);

const COMPARISONS: Readonly<Record<string, (left: number, right: number) => boolean>> = {
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '>=': (left, right) => left >= right,
  '>': (left, right) => left > right,
};

/** Splits text at a separator that is outside strings and regular expressions. */
function splitAt(separator: string, text: string): string[] {
  const piece = new RegExp(`(?:${REGEX}|${STRING}|(?!${separator}).)+|(${separator})`, 'gs');
  return [...text.matchAll(piece)]
    .flatMap(([match, isSeparator]) => (isSeparator ? [] : match.trim()))
    .filter((each) => each !== '');
}

const valueOf = ({ variables }: State, name: string): number =>
  variables.get(name === 'FNR' ? 'NR' : name) ?? 0;

function parseTerm(text: string): Condition {
  if (text.startsWith('!')) {
    const negated = parseTerm(text.slice(1).trim());
    return (state) => !negated(state);
  }
  const match = MATCH.exec(text);
  if (match) {
    const pattern = toRegExp(match[2].slice(1, -1), true);
    return ({ line }) => pattern.test(line) !== (match[1] === '!');
  }
  if (text === 'NF') return ({ line }) => line.trim() !== '';
  if (text === '1') return () => true;
  const comparison = /^(F?NR|[a-z]\w*)(?:\s*([<>]=?|[=!]=)\s*(\d+))?$/.exec(text);
  if (comparison === null || /^(getline|length)$/.test(comparison[1])) throw new UnsupportedError();
  const [, name, operator = '!=', number = '0'] = comparison;
  return (state) => COMPARISONS[operator](valueOf(state, name), Number(number));
}

function parseCondition(text: string): Condition {
  const alternatives = splitAt('\\|\\|', text).map((each) => splitAt('&&', each).map(parseTerm));
  return (state) => alternatives.some((terms) => terms.every((term) => term(state)));
}

/** Parses the pattern of a rule, which may be empty or a range. */
function parsePattern(text: string): Condition {
  const [first, last] = splitAt(',', text).map(parseCondition);
  if (last === undefined) return first ?? (() => true);
  let isInRange = false;
  return (state) => {
    const isSelected = isInRange || first(state);
    isInRange = isSelected && !last(state);
    return isSelected;
  };
}

function parseStatement(text: string): Statement {
  if (text === 'next') return () => 'next';
  if (/^exit(\s+\d+)?$/.test(text)) return () => 'exit';
  if (
    /^printf?\b/.test(text) &&
    !/getline|[|>]|\+\+/.test(text.replace(new RegExp(STRING, 'g'), ''))
  ) {
    const usesLine = text === 'print' || text.includes('$');
    const constant = /\bF?NR\b/.test(text) ? LINE_NUMBER : text;
    return ({ line, output }) => void output.push(usesLine ? line : constant);
  }
  const substitution = SUBSTITUTION.exec(text);
  if (substitution) {
    const [, flags, source, replacement] = substitution;
    const pattern = toRegExp(source.slice(1, -1), true, flags);
    return (state) => {
      state.line = state.line.replace(pattern, () => replacement.slice(1, -1));
    };
  }
  const assignment = /^([a-z]\w*)\s*(?:=\s*(\d+)|\+\+)$/.exec(text);
  if (assignment === null) throw new UnsupportedError();
  const [, name, number] = assignment;
  return (state) =>
    void state.variables.set(name, number ? Number(number) : valueOf(state, name) + 1);
}

function parseProgram(program: string): Rule[] {
  const matches = [...program.matchAll(RULE)].filter(([text]) => text !== '');
  if (matches.map(([text]) => text).join('') !== program) throw new UnsupportedError();
  return (
    matches
      // Setting the field separator does not change which lines are selected.
      .filter(([text]) => !/^BEGIN\s*\{\s*O?FS\s*=\s*"[^"]*"[\s;]*\}/.test(text))
      .map(([, pattern, action = 'print']) => ({
        condition: parsePattern(pattern),
        statements: splitAt('[;\\n]', action).map(parseStatement),
      }))
  );
}

function applyRules(rules: readonly Rule[], state: State): ReturnType<Statement> {
  for (const { condition, statements } of rules) {
    if (!condition(state)) continue;
    for (const statement of statements) {
      const jump = statement(state);
      if (jump) return jump;
    }
  }
}

export function awk(args: readonly string[], lines: readonly string[]): readonly string[] {
  const { operands } = parseArguments(args, 'F:');
  if (operands.length !== 1) throw new UnsupportedError();
  const rules = parseProgram(requireLiteral(operands[0]).trim());
  const state: State = { line: '', variables: new Map(), output: [] };
  for (const [index, line] of lines.entries()) {
    state.line = line;
    state.variables.set('NR', index + 1);
    if (applyRules(rules, state) === 'exit') break;
  }
  return state.output;
}
