// What each letter and each abbreviation of a call means, asked of the GNU dialect's own rules.
import { printsArgument, underPosixlyCorrect } from '../command/script-tables';
import { gnu } from '../dialects/gnu';
import { NOT_FOUND, codeOf } from '../scanner/characters';
import type { Match, Policy } from '../scanner/rules';
import { readTables } from '../scanner/tables';
import type { Call } from './call';
import { Refusal } from './refusal';

export interface Letter {
  /** A `has_arg`, LONG_OPTION_FOLLOWS or NOT_FOUND. */
  readonly takes: number;
  readonly printsArgument: boolean;
}

/** The short options with POSIXLY_CORRECT set, or unset. */
export interface Reading {
  readonly policy: Policy;
  readonly isQuiet: boolean;
  readonly letters: ReadonlyMap<string, Letter>;
}

export interface Abbreviations {
  readonly typed: readonly string[];
  readonly match: Match;
}

export interface Meanings {
  readonly usual: Reading;
  readonly strict: Reading;
  readonly abbreviations: readonly Abbreviations[];
  /** Under -a: the characters that make `-c` short, and `-cde` a cluster if it is no long name. */
  readonly clusterStarts: readonly string[];
}

function refuseInexact({ optstring, longopts, name = '' }: Call): void {
  const letter = [...optstring].find((each) => codeOf(each) > 0x7f || codeOf(each) === 1);
  if (letter === '\x01') throw new Refusal('getopt takes the short option \\x01 for an operand');
  if (letter !== undefined) {
    throw new Refusal(
      `the short option '${letter}' is not ASCII: getopt reads each of its bytes as an option, which sh cannot do exactly`,
    );
  }
  const garbled = [name, ...longopts.map((row) => row.name)].find((text) =>
    /[\0\ufffd\p{Cs}]/u.test(text),
  );
  if (garbled !== undefined)
    throw new Refusal(`'${garbled}' is not UTF-8 text, so it cannot be kept exactly`);
}

export function meaningsOf(call: Call): Meanings {
  refuseInexact(call);
  const rules = call.allowsSingleDash ? gnu.getopt_long_only : gnu.getopt_long;
  const tables = readTables(rules, call.optstring, call.longopts);
  const characters = [...new Set(call.optstring)];

  function read(optstring: string, posixlyCorrect: boolean): Reading {
    const { prefix, letters } = rules.syntax.split(optstring);
    const meanings = characters.map((letter): [string, Letter] => [
      letter,
      {
        takes: rules.syntax.takes(letters, codeOf(letter)),
        printsArgument: printsArgument(optstring, letter),
      },
    ]);
    return {
      policy: rules.operands.policy(prefix, posixlyCorrect),
      isQuiet: call.isQuiet || letters.startsWith(':'),
      letters: new Map(meanings.filter(([, { takes }]) => takes !== NOT_FOUND)),
    };
  }

  // A typed name ends at its first `=`.
  const prefixes = call.longopts.flatMap(({ name }) =>
    [...name.split('=')[0]].map((_, index, all) => all.slice(0, index + 1).join('')),
  );
  const byMatch = new Map<string, { typed: string[]; match: Match }>();
  for (const typed of new Set([...prefixes, ''])) {
    const match = rules.matching.find(tables, typed, '--');
    const key = JSON.stringify(match);
    if (byMatch.has(key)) byMatch.get(key)!.typed.push(typed);
    else if (match !== NOT_FOUND) byMatch.set(key, { typed: [typed], match });
  }

  return {
    usual: read(call.optstring, false),
    strict: read(underPosixlyCorrect(call.optstring), true),
    abbreviations: [...byMatch.values()],
    clusterStarts: characters.filter(
      (letter) => letter !== '-' && rules.matching.fallsBackToShort(tables.letters, codeOf(letter)),
    ),
  };
}
