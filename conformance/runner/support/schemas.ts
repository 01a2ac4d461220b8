// Validates a value against one of the JSON Schemas, and words the first error.
import type { ErrorObject } from 'ajv';
import * as validators from './validators';

export type SchemaName = keyof typeof validators;
export type JsonPath = (string | number)[];

export interface ValidationError {
  path: JsonPath;
  problem: string;
}

const FOR_THIS_VERSION = 'for this version of getopt-conformance';

function toValidationError({
  instancePath,
  keyword,
  params,
  message,
}: ErrorObject): ValidationError {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((step) =>
      /^\d+$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'),
    );
  switch (keyword) {
    case 'additionalProperties':
      return {
        path: [...path, params.additionalProperty as string],
        problem: 'is not a known member',
      };
    case 'enum': {
      const values = params.allowedValues as string[];
      const isVersion = instancePath === '/formatVersion';
      return isVersion
        ? {
            path,
            problem: `must be ${values.join(', ').replace(/, (?=\d+$)/, ' or ')} ${FOR_THIS_VERSION}`,
          }
        : { path, problem: `must be one of ${values.join(', ')}` };
    }
    case 'const':
      return { path, problem: `must be ${params.allowedValue} ${FOR_THIS_VERSION}` };
    default:
      return { path, problem: message! };
  }
}

export function validate(schema: SchemaName, value: unknown): ValidationError | null {
  const validator = validators[schema];
  return validator(value) ? null : toValidationError(validator.errors![0]);
}

/** Returns a message such as `cases[2].input.argv must be array`. */
export function describeValidationError({ path, problem }: ValidationError): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return `${steps.join('').replace(/^\./, '') || 'the top level'} ${problem}`;
}
