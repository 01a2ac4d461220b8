// The build replaces this file with the code that ajv generates, so that users do not need ajv.
import { REFERENCES, compileSchemas } from './compile-schemas';

const ajv = compileSchemas();

export const cases = ajv.getSchema(REFERENCES.cases)!;
export const knownFailures = ajv.getSchema(REFERENCES.knownFailures)!;
export const handshake = ajv.getSchema(REFERENCES.handshake)!;
export const answer = ajv.getSchema(REFERENCES.answer)!;
