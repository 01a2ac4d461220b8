// Reads environment variables on any runtime, including those that have none.
import { host } from './process';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Whether the variable is set, even to the empty string. */
export function isSet(name: string): boolean {
  try {
    return host?.env?.[name] !== undefined;
  } catch {
    return false; // Deno throws unless it runs with --allow-env.
  }
}
