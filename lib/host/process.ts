/**
 * The `process` object, or undefined in a browser. It is not imported, so that browsers can load
 * this.
 */
export const host: NodeJS.Process | undefined = globalThis.process;
