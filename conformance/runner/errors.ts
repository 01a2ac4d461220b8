/** The run could not take place: a wrong call, a wrong file, an adapter that never started. */
export class UsageError extends Error {}
