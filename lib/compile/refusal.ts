/** A call, a table or a script that cannot be compiled. Its message is for the user. */
export class Refusal extends Error {}
