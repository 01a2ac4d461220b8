// Makes mechanical changes to a C file that has one statement on each line.

export interface Mutant {
  readonly line: number;
  /** The changed line. */
  readonly text: string;
  readonly source: string;
}

const OTHER_COMPARISONS: Readonly<Record<string, string[]>> = {
  '==': ['!='],
  '!=': ['=='],
  '<': ['<=', '>='],
  '>': ['>=', '<='],
  '<=': ['<', '>'],
  '>=': ['>', '<'],
};

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'|\/\*.*\*\/|->|[=!<>]=|[<>]|\w+/g;

function changesTo(line: string): string[] {
  const changed = [...line.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    const isNumber = /^\d+$/.test(token);
    const others = isNumber
      ? [1, -1].map((step) => `(${Number(token) + step})`)
      : (OTHER_COMPARISONS[token] ?? []);
    return others.map((other) => line.slice(0, index) + other + line.slice(index + token.length));
  });
  const isDeclaration = /^\s*(const|char|int|size_t)\b/.test(line);
  return line.startsWith(' ') && line.endsWith(';') && !isDeclaration
    ? [...changed, '  ;']
    : changed;
}

/** Each mutant removes a statement, changes a comparison or changes a constant by one. */
export function mutantsOf(source: string, hasLongFunctions: boolean): Mutant[] {
  const lines = source.split('\n');
  let isCompiled = true;
  return lines.flatMap((line, index) => {
    if (line.startsWith('#if')) isCompiled = hasLongFunctions && line === '#ifndef NO_LONG';
    if (line === '#endif') isCompiled = true;
    if (!isCompiled || line.startsWith('#')) return [];
    return changesTo(line).map((text) => ({
      line: index + 1,
      text,
      source: lines.with(index, text).join('\n'),
    }));
  });
}
