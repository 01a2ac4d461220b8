// Throws a TypeError if a table or an input object has an unknown property or a value of the wrong
// type.
import { isObject, reject } from '../../host/reject';
import type { CommandTable, Conversion, OperandSpec, OptionSpec, Spellings, Table } from './spec';

/** A description of the valid values for error messages, and a test for them. */
type Validator = readonly [expected: string, accepts: (value: unknown) => boolean];
type Shape<Subject> = Readonly<Record<keyof Subject, Validator>>;

const isString = (value: unknown): boolean => typeof value === 'string';
const isName = (value: unknown): boolean => isString(value) && value !== '';
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
const isRecord = (value: unknown): value is object => isObject(value) && !Array.isArray(value);
const oneOf = (...values: unknown[]): Validator => [
  `one of ${values.join(', ')}`,
  (value) => values.includes(value),
];

const TEXT: Validator = ['a string', isString];
const NAME: Validator = ['a non-empty string', isName];
const BOOLEAN = oneOf(true, false);
const STRINGS: Validator = ['an array of strings', isStrings];
const RECORD: Validator = ['an object', isRecord];
const FUNCTION: Validator = ['a function', (value) => typeof value === 'function'];

const SPELLINGS: Shape<Spellings> = {
  short: ['a character or an array of characters', (value) => isString(value) || isStrings(value)],
  long: [
    'a name, an array of names or false',
    (value) => value === false || isStrings([value].flat()),
  ],
  help: TEXT,
};

const CONVERSION: Shape<Conversion> = {
  type: oneOf('non-empty', 'number', 'integer'),
  choices: ['an array of one or more strings', (value) => isStrings(value) && 0 in (value as [])],
  check: FUNCTION,
};

const OPTION: Shape<OptionSpec> = {
  ...SPELLINGS,
  value: NAME,
  optional: BOOLEAN,
  ...CONVERSION,
  list: BOOLEAN,
  multiple: BOOLEAN,
  disable: ['true or an object', (value) => value === true || isRecord(value)],
  default: ['anything', () => true],
  env: NAME,
  required: BOOLEAN,
  conflicts: STRINGS,
  requires: STRINGS,
  hidden: BOOLEAN,
  group: NAME,
};

const OPERAND: Shape<OperandSpec> = {
  name: NAME,
  help: TEXT,
  optional: BOOLEAN,
  repeated: BOOLEAN,
  ...CONVERSION,
};

const TABLE: Shape<Table> = {
  name: NAME,
  summary: TEXT,
  version: NAME,
  operands: ['an array', Array.isArray],
  options: RECORD,
  commands: RECORD,
  order: oneOf('gnu', 'posix'),
  unknown: oneOf('error', 'collect', 'forward'),
  negativeNumbers: BOOLEAN,
  singleDash: BOOLEAN,
  abbreviations: [
    'a boolean or a positive integer',
    (value) => typeof value === 'boolean' || (Number.isInteger(value) && (value as number) > 0),
  ],
  strictNames: BOOLEAN,
  defaultCommand: ["a command's name or null", (value) => value === null || isString(value)],
  aliases: STRINGS,
  hidden: BOOLEAN,
  epilogue: TEXT,
  helpOrder: oneOf('alphabetical', 'declared'),
  usage: oneOf('full', 'short'),
};

function checkProperties(path: string, subject: unknown, shape: Record<string, Validator>): void {
  if (!isRecord(subject)) reject(path, 'an object', subject);
  for (const name of Object.keys(subject)) {
    if (!Object.hasOwn(shape, name)) {
      const known = Object.keys(shape).join(', ');
      throw new TypeError(`${path}.${name} is not a known property; expected one of ${known}`);
    }
    const value = (subject as Record<string, unknown>)[name];
    const [expected, accepts] = shape[name];
    if (value !== undefined && !accepts(value)) reject(`${path}.${name}`, expected, value);
  }
}

/** `path` is empty for the top-level table. For a command it is like `commands.create.` */
export function checkTableProperties(table: CommandTable, path: string): void {
  checkProperties(path.slice(0, -1) || 'table', table, TABLE);
  if (path === '' && table.name === undefined) reject('table.name', NAME[0], undefined);
  table.operands?.forEach((operand, index) => {
    checkProperties(`${path}operands[${index}]`, operand, OPERAND);
    if (operand.name === undefined) reject(`${path}operands[${index}].name`, NAME[0], undefined);
  });
  const { options = {} } = table;
  for (const key of Object.keys(options)) {
    checkProperties(`${path}options.${key}`, options[key], OPTION);
    const { disable } = options[key];
    if (isRecord(disable)) checkProperties(`${path}options.${key}.disable`, disable, SPELLINGS);
  }
}

export function checkInput(input: unknown, allowsEffects: boolean): void {
  const effects = allowsEffects && { stdout: FUNCTION, stderr: FUNCTION, exit: FUNCTION };
  checkProperties('input', input, { args: STRINGS, env: RECORD, ...effects });
}
