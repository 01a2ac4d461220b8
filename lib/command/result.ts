/** The exit statuses of getopt(1). */
export const STATUS = { ok: 0, badParameters: 1, badCall: 2, internal: 3, enhanced: 4 } as const;

/** Everything that one run of the command produces. */
export interface Result {
  stdout: string;
  stderr: string;
  status: number;
}
