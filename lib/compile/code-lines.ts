// Tells a script's code from its text, as far as finding markers and calls needs. It runs nothing.

export interface CodeLine {
  /** Where the line starts. */
  readonly place: 'code' | 'here-document' | 'quoted text';
  /** The line less its comment; nothing in a here-document. */
  readonly code: string;
}

/** What closes each construct that has rules of its own. `)` is any code in brackets. */
type Closer = ')' | '))' | '}' | '"' | "'" | "$'";

const TOKEN =
  /\\.|\$?\(\(|\$[({']|<<<|<<-?[ \t]*(?:\\.|'[^']*'|"[^"]*"|[^\s;&|<>()'"\\])+|[()}'"#]/gs;

/** Updates what is `open`, notes the words that end here-documents, and returns the line's code. */
function readLine(line: string, open: Closer[], endings: RegExp[]): string {
  for (let token, at = 0; (TOKEN.lastIndex = at), (token = TOKEN.exec(line));) {
    const [[text], inside] = [token, open.at(-1) ?? ')'];
    at = token.index + text.length;
    if (inside === "'" || inside === "$'") {
      if (text === "'") open.pop();
      else if (inside === "'" || text[0] !== '\\') at = token.index + 1;
    } else if (text === inside) open.pop();
    else if (text === '$(' || text === '${') open.push(text === '$(' ? ')' : '}');
    else if (text === '$((') open.push('))', ')');
    else if (inside === '"') at = text[0] === '\\' ? at : token.index + 1;
    else if (text === '"') open.push(text);
    // In "${x:-it's}" the apostrophe is a letter.
    else if (text.endsWith("'") && /^[$']/.test(text)) {
      if (inside !== '}' || open.at(-2) !== '"') open.push(text as Closer);
    } else if (inside === '}') continue;
    else if (text === '((') open.push('))', ')');
    else if (text === '(') open.push(')');
    else if (text === ')') open.pop();
    else if (open.includes('))')) continue;
    else if (text === '#' && /^$|[\s;&|(]/.test(line[token.index - 1] ?? '')) {
      return line.slice(0, token.index);
    } else if (/^<<[^<]/.test(text)) {
      const word = text.replace(/^<<-?\s*|['"\\]/g, '').replace(/\W/g, '\\$&');
      endings.push(new RegExp(`^${text[2] === '-' ? '\\t*' : ''}${word}(\\).*)?\\r?\\n?$`));
    }
  }
  return line;
}

export function codeLinesOf(lines: readonly string[]): CodeLine[] {
  const open: Closer[] = [];
  const endings: RegExp[] = [];
  const read = lines.map((line): CodeLine => {
    if (endings.length > 0) {
      if (endings[0].test(line)) endings.shift();
      return { place: 'here-document', code: '' };
    }
    const place = /['"]/.test(open.at(-1) ?? '') ? 'quoted text' : 'code';
    return { place, code: readLine(line.replace(/^\ufeff/, ''), open, endings) };
  });
  // A script that leaves a quote open was misread, or ends in data. Quotes then prove nothing.
  if (!open.some((closer) => /['"]/.test(closer))) return read;
  return read.map(({ place, code }) => ({ place: place === 'quoted text' ? 'code' : place, code }));
}
