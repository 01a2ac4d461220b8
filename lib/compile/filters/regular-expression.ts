const CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  blank: ' \\t',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@[-`{-~',
  space: '\\s',
  upper: 'A-Z',
};

/** A set in brackets, an escape, or what is special only in one of the two syntaxes. */
const PIECE = /\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|\\.|[(){}|+?]/g;

function translate(piece: string, isExtended: boolean): string {
  if (piece.startsWith('[')) {
    const members = piece.slice(1, -1).replace(/^(\^?)\]/, '$1\\]');
    return `[${members.replace(/\[:(\w+):\]/g, (_, name: string) => CLASSES[name])}]`;
  }
  if (/^\\[<>]/.test(piece)) return '\\b';
  if (isExtended || !/[(){}|+?]/.test(piece)) return piece;
  return piece.length === 1 ? `\\${piece}` : piece[1];
}

/** From the syntax of grep, sed and awk. It throws a SyntaxError for what it cannot read. */
export function toRegExp(pattern: string, isExtended: boolean, flags = ''): RegExp {
  return new RegExp(
    pattern.replace(PIECE, (piece) => translate(piece, isExtended)),
    flags,
  );
}
