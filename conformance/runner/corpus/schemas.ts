import type { ErrorObject } from 'ajv';
import * as validators from './validators';

export type SchemaName = keyof typeof validators;
export type JsonPath = (string | number)[];

export interface Flaw {
  path: JsonPath;
  problem: string;
}

function toFlaw({ instancePath, keyword, params, message }: ErrorObject): Flaw {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  switch (keyword) {
    case 'additionalProperties':
      return {
        path: [...path, params.additionalProperty as string],
        problem: 'is not a known member',
      };
    case 'enum':
      return { path, problem: `must be one of ${(params.allowedValues as string[]).join(', ')}` };
    case 'const':
      return {
        path,
        problem: `must be ${params.allowedValue} for this version of getopt-conformance`,
      };
    default:
      return { path, problem: message! };
  }
}

export function findFlaw(schema: SchemaName, value: unknown): Flaw | null {
  const validate = validators[schema];
  return validate(value) ? null : toFlaw(validate.errors![0]);
}

/** `cases[2].input.argv must be array` */
export function describeFlaw({ path, problem }: Flaw): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return `${steps.join('').replace(/^\./, '') || 'the top level'} ${problem}`;
}
