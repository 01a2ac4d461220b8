// Whether a block is still as it was generated, so that replacing it loses nothing.
import { createHash } from 'node:crypto';

const QUOTED_OR_GAP =
  /'[^']*'|"(?:[^"\\]|\\.)*"|\\[^\n]|(?:[\s;]|\\\n)*([()|&<>]+|$)(?:[\s;]|\\\n)*|(?:[\s;]|\\\n)+/gs;

/** The code less its layout, which an editor or shfmt may change. */
export function essenceOf(lines: readonly string[]): string {
  return lines
    .map((line) => line.replace(/^[ \t]+|\r?\n$/g, ''))
    .join('\n')
    .replace(
      QUOTED_OR_GAP,
      (text, operator?: string) => operator ?? (/^(['"]|\\.)/.test(text) ? text : ' '),
    )
    .trim();
}

export function checksumOf(lines: readonly string[]): string {
  return createHash('sha256').update(essenceOf(lines)).digest('hex').slice(0, 8);
}

/** All that version 0.2.0 wrote on a line that names neither its function nor a user's text. */
const OLD_LINE = new RegExp(
  `^(${[
    '[{}()]|\\{ # .*|;;|do|done|esac|else|fi|break|:|return 0|while :|LC_ALL=C|set \\+U',
    '# (Generated: change|shellcheck (shell=sh|disable=SC1003,)|Adding to a long text).*',
    '.*(KSH_VERSION|BASH_VERSION|POSIXLY_CORRECT|ZSH_ARGZERO|\\$\\{1[}#]|\\$\\{2%%).*',
    '\\*\\) printf .%s.*|(\\*\\) )?case \\$1(:\\$2)? in.*|while case \\$1 in.*|esac ([>d].*|;;)',
    // shfmt spreads a command substitution over lines.
    '\\[ "\\$\\(|export -p|\\)" .*',
    // A pattern, and the rest of a text that holds a newline
    `[^(]*\\)( (return 0|break|:)?( ?;;)?)?|['"].*`,
  ].join('|')})(;? do)?$`,
);

/** Blocks of version 0.2.0 have no checksum, so they are known by their shape. */
function findEditInOldBlock(lines: readonly string[]): number {
  const texts = lines.map((line) => line.trim());
  const first = texts.findIndex((text) => text !== '');
  if (first === -1 || !texts[first].startsWith('# Generated: change')) return first;
  const name = /^(\w+)\(\)/.exec(texts[first + 4] ?? '')?.[1];
  const last = texts.findIndex((text, index) => text === '}' && texts[index - 1] === '}');
  if (name === undefined || last === -1) return first;
  return texts.findIndex((text, index) => {
    const isGenerated = text.includes(`${name}_`) || index === first + 4 || OLD_LINE.test(text);
    return text !== '' && (index > last || !isGenerated);
  });
}

/**
 * The index of the first line that was not generated, or -1. `checksum` is from the closing marker,
 * and `fresh` is what would replace the lines.
 */
export function findEdit(
  lines: readonly string[],
  checksum: string | undefined,
  fresh: readonly string[],
): number {
  const essence = essenceOf(lines);
  if (essence === '' || essence === essenceOf(fresh) || checksum === checksumOf(lines)) return -1;
  if (checksum === undefined && lines.some((line) => line.includes('# Generated: change'))) {
    return findEditInOldBlock(lines);
  }
  // The tables may differ because the opening marker was changed.
  const squeeze = (text: string): string => text.replace(/[\s;\\]/g, '');
  const generated = squeeze(fresh.join(''));
  const isForeign = (line: string): boolean =>
    !generated.includes(squeeze(line)) && !/^\s*_g_name=/.test(line);
  return Math.max(0, lines.findIndex(isForeign));
}
