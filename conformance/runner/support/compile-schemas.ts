// Compiles the JSON Schemas with ajv, for the build and for code that runs from source.
import { Ajv } from 'ajv';
import { readFileSync } from 'node:fs';
import { packageFile } from '../../../lib/host/package-files';

export const REFERENCES = {
  cases: 'cases.schema.json',
  knownFailures: 'known-failures.schema.json',
  handshake: 'protocol.schema.json#/definitions/greeting',
  answer: 'protocol.schema.json#/definitions/answer',
};

export function compileSchemas(): Ajv {
  const read = (name: string): object =>
    JSON.parse(
      readFileSync(packageFile('conformance/schema', `${name}.schema.json`), 'utf8'),
    ) as object;
  const schemas = ['protocol', 'cases', 'known-failures'].map(read);
  return new Ajv({ allowUnionTypes: true, inlineRefs: false, code: { source: true }, schemas });
}
