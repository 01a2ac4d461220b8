// The main entry point, 'getopt-long'.
export {
  getopt,
  getopt_long,
  getopt_long_only,
  getopt_long_clip,
  getopt_long_clip as getopt_clip,
} from './getopt';
export { getsubopt } from './getsubopt';
export type { SuboptionParser } from './getsubopt';
export { no_argument, optional_argument, required_argument } from './has-arg';
export type { Parser } from './parser-interface';
export type {
  DialectName,
  ErrorKind,
  Flag,
  GetoptError,
  LongOption,
  LongOptions,
  LongOptionTable,
  LongOptionTuple,
  Settings,
  Value,
} from './types';
