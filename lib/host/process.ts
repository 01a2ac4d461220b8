/** A browser has none. Nothing is imported, so that the main entry loads there too. */
export const host: NodeJS.Process | undefined = globalThis.process;
