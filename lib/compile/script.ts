// Makes the blocks of a script again, and leaves every other byte as it is.
import { callFrom, cli } from './call';
import { generate } from './generate';
import { CLOSING, argumentsIn, markerIn } from './markers';
import type { Marker } from './markers';
import { Refusal } from './refusal';

export interface Refreshed {
  readonly text: string;
  /** The line on which each stale block starts. */
  readonly staleLines: readonly number[];
}

function blockFor(marker: Marker, newline: string): string {
  const parsed = cli.parse({ args: argumentsIn(marker) });
  const { help, version, update, check } = parsed.options;
  const stray = [help, version, update, check].find(({ given }) => given)?.last?.option;
  if (stray !== undefined) throw new Refusal(`${stray} does not belong in a marker`);
  if (parsed.errors.length > 0) throw new Refusal(parsed.errors[0].message.replace(/^.*?: /, ''));
  return generate(callFrom(parsed))
    .map((line) => marker.indent + line + newline)
    .join('');
}

/** `path` is for messages. */
export function refresh(path: string, text: string): Refreshed {
  const lines = text.split(/(?<=\n)/);
  const markers = lines.flatMap((line, index) => {
    const marker = markerIn(line);
    return marker ? { ...marker, index } : [];
  });
  if (markers.length === 0) {
    const hint = text.includes('\0') ? '; is it UTF-16? sh needs UTF-8' : '';
    throw new Refusal(`${path}: no line starts with '# >>> getopt-compile'${hint}`);
  }

  const staleLines: number[] = [];
  for (let nth = 0; nth < markers.length; nth += 2) {
    const [first, last] = [markers[nth], markers.at(nth + 1)];
    try {
      if (!first.opens) throw new Refusal('this marker closes no block');
      if (last?.opens !== false) throw new Refusal(`this block is not closed by '${CLOSING}'`);
      const block = blockFor(first, lines[first.index].endsWith('\r\n') ? '\r\n' : '\n');
      if (block !== lines.slice(first.index + 1, last.index).join(''))
        staleLines.push(first.index + 1);
      lines.fill('', first.index + 1, last.index)[first.index] += block;
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(`${path}:${first.index + 1}: ${error.message}`)
        : error;
    }
  }
  return { text: lines.join(''), staleLines };
}
