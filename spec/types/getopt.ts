// Type tests for the getopt functions. This file is compiled, but never run.
import {
  getopt,
  getopt_long,
  getopt_long_clip,
  getopt_long_only,
  no_argument,
  required_argument,
} from 'getopt-long';
import type { DialectName, LongOption, Parser } from 'getopt-long';
import { typeOf } from './same';

const argv = process.argv;
const dagger = { value: 0 };
const g = getopt_long(argv, 'bf:', [
  { name: 'buffy', has_arg: no_argument, val: 'b' },
  { name: 'fluoride', has_arg: required_argument, val: 'f' },
  { name: 'daggerset', has_arg: no_argument, flag: dagger, val: 1 },
  { name: null, has_arg: 0, flag: null, val: 9 },
]);
for (const c of g) {
  typeOf(c).is<'b' | 'f' | 0 | '?'>(true);
  switch (c) {
    // @ts-expect-error: there is no -x
    case 'x':
  }
}
typeOf(g.getopt()).is<'b' | 'f' | 0 | '?' | -1>(true);
typeOf(g.optarg).is<string | null>(true);

typeOf([...getopt(argv, '')]).is<'?'[]>(true);
typeOf([...getopt(argv, '+:a::é😀')]).is<('a' | 'é' | '😀' | '?' | ':')[]>(true);
typeOf([...getopt(argv, '-aW;')]).is<('a' | 'W' | 1 | '?')[]>(true);
typeOf([...getopt(argv, 'a', { posixlyCorrect: true })]).is<('a' | '?')[]>(true);
typeOf([...getopt(argv, 'a(all)f:(file)(in)', { dialect: 'illumos' })]).is<('a' | 'f' | '?')[]>(
  true,
);
typeOf([...getopt_long_only(argv, 'W;', [{ name: 'x', has_arg: 0, flag: null, val: 256 }])]).is<
  (256 | '?')[]
>(true);
typeOf([...getopt_long_clip(argv, '-a', [{ name: 'all', has_arg: 0, val: 'a' }])]).is<
  ('a' | '?')[]
>(true);

declare const optstring: string;
declare const rows: LongOption[];
typeOf([...getopt(argv, optstring)]).is<(string | number)[]>(true);
typeOf([...getopt_long(argv, 'a', rows)]).is<(string | number)[]>(true);

declare const nullable: (string | null)[];
typeOf(getopt(['prog', '-a'], 'a').argv).is<string[]>(true);
typeOf(getopt(nullable, 'a').argv).is<(string | null)[]>(true);

// @ts-expect-error: there is no such dialect
getopt(argv, 'a', { dialect: 'plan9' });
// @ts-expect-error: the setting is misspelt
getopt(argv, 'a', { dialect: 'gnu', posixCorrect: true });

for (const [c, optarg] of getopt_long(argv, '-af:o::a:', [
  { name: 'size', has_arg: required_argument, val: 256 },
  { name: 'set', has_arg: 2, flag: dagger, val: 1 },
]).entries()) {
  if (c === 'f' || c === 256 || c === 1) typeOf(optarg).is<string>(true);
  if (c === 'o' || c === 0) typeOf(optarg).is<string | null>(true);
  if (c === 'a' || c === '?') typeOf(optarg).is<null>(true);
}
typeOf([...getopt(argv, 'o::', { dialect: 'illumos' }).entries()]).is<
  (['o', string] | ['?', null])[]
>(true);
typeOf([...getopt(argv, optstring).entries()]).is<[string | number, string | null][]>(true);

typeOf([...getopt(argv, '-i;', { dialect: 'freebsd' })]).is<('-' | 'i' | ';' | '?')[]>(true);
typeOf([...getopt(argv, '+:a', { dialect: 'macos' })]).is<('+' | 'a' | '?')[]>(true);
typeOf([...getopt(argv, '-a-', { dialect: 'openbsd' })]).is<(1 | 'a' | '-' | '?')[]>(true);
typeOf([...getopt_long(argv, '-a-W;', [], { dialect: 'macos' })]).is<(1 | 'a' | ';' | '?')[]>(true);
typeOf([...getopt_long(argv, '+:W;', [], { dialect: 'musl' })]).is<('W' | ';' | '?' | ':')[]>(true);
declare const dialect: DialectName;
typeOf([...getopt(argv, '-a', { dialect })]).is<('-' | 1 | 'a' | '?')[]>(true);

typeOf(g.getopt(':x')).is<'x' | '?' | ':' | -1>(true);
typeOf(g.getopt('', [{ name: 'y', has_arg: 0, val: 7 }])).is<7 | '?' | -1>(true);
typeOf(getopt(argv, 'a', { dialect: 'freebsd' }).getopt('-x')).is<'-' | 'x' | '?' | -1>(true);

declare function helper(parser: Parser): void;
helper(g);
helper(getopt(nullable, '-a:', { dialect: 'freebsd' }));
helper(getopt_long_clip(argv, optstring, rows));
export const declared: Parser<'a' | '?', string> = getopt(argv, 'a:');

declare const maybe: boolean | undefined;
getopt(argv, 'a', { posixlyCorrect: maybe, dialect: undefined });
