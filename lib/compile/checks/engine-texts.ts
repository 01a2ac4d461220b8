// What the getopt function prints for `--version` and `--help`, read from its source.
import { engineLines } from '../../sh/engine';

function textInEngine(pattern: RegExp): string {
  const text = pattern.exec(engineLines().join('\n'))?.[1];
  if (text === undefined) throw new Error(`getopt.sh has no line that matches ${pattern}`);
  return text;
}

export const engineVersionText = (): string => textInEngine(/--version\) finish '(.*)'/);

export const engineHelpText = (): string => textInEngine(/\$\{_getopt_help-(.*)\}/);
