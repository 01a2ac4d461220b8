// Refuses a table with a misspelt property, or one of the wrong type.
import { isObject, reject } from '../validate';
import type { OperandSpec, OptionSpec, Spellings, Table } from './types';

type Kind = readonly [wanted: string, accepts: (value: unknown) => boolean];
type Shape<Subject> = Readonly<Record<keyof Subject, Kind>>;

const isString = (value: unknown): boolean => typeof value === 'string';
const isName = (value: unknown): boolean => isString(value) && value !== '';
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
const isRecord = (value: unknown): value is object => isObject(value) && !Array.isArray(value);
const oneOf = (...values: unknown[]): Kind => [
  `one of ${values.join(', ')}`,
  (value) => values.includes(value),
];

const TEXT: Kind = ['a string', isString];
const NAME: Kind = ['a string that is not empty', isName];
const BOOLEAN = oneOf(true, false);

const SPELLINGS: Shape<Spellings> = {
  short: ['a letter or an array of them', (value) => isString(value) || isStrings(value)],
  long: [
    'a name, an array of them or false',
    (value) => value === false || isStrings([value].flat()),
  ],
  help: TEXT,
};

const OPTION: Shape<OptionSpec> = {
  ...SPELLINGS,
  value: NAME,
  optional: BOOLEAN,
  type: oneOf('non-empty', 'number', 'integer'),
  choices: ['an array of one or more strings', (value) => isStrings(value) && 0 in (value as [])],
  check: ['a function', (value) => typeof value === 'function'],
  list: BOOLEAN,
  disable: ['true or an object', (value) => value === true || isRecord(value)],
  hidden: BOOLEAN,
  group: NAME,
};

const OPERAND: Shape<OperandSpec> = {
  name: NAME,
  help: TEXT,
  optional: BOOLEAN,
  repeated: BOOLEAN,
};

const TABLE: Shape<Table> = {
  name: NAME,
  summary: TEXT,
  version: NAME,
  operands: ['an array', Array.isArray],
  options: ['an object', isRecord],
  order: oneOf('gnu', 'posix'),
  unknown: oneOf('error', 'collect'),
  singleDash: BOOLEAN,
  abbreviations: [
    'a boolean or a length of 1 or more',
    (value) => typeof value === 'boolean' || (Number.isInteger(value) && (value as number) > 0),
  ],
  strictNames: BOOLEAN,
};

function checkProperties(path: string, subject: unknown, shape: Record<string, Kind>): void {
  if (!isRecord(subject)) reject(path, 'an object', subject);
  for (const [name, value] of Object.entries(subject)) {
    if (!Object.hasOwn(shape, name)) {
      throw new TypeError(`${path}.${name} is not one of ${Object.keys(shape).join(', ')}`);
    }
    const [wanted, accepts] = shape[name];
    if (value !== undefined && !accepts(value)) reject(`${path}.${name}`, wanted, value);
  }
  if ('name' in shape && (subject as Partial<Table>).name === undefined) {
    reject(`${path}.name`, NAME[0], undefined);
  }
}

export function checkShape(table: Table): void {
  checkProperties('table', table, TABLE);
  table.operands?.forEach((operand, index) =>
    checkProperties(`operands[${index}]`, operand, OPERAND),
  );
  for (const [key, spec] of Object.entries(table.options ?? {})) {
    checkProperties(`options.${key}`, spec, OPTION);
    if (isRecord(spec.disable)) checkProperties(`options.${key}.disable`, spec.disable, SPELLINGS);
  }
}
