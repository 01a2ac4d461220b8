import { host } from './process';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Whether the variable is set, even to the empty string. */
export function isSet(name: string): boolean {
  try {
    return host?.env?.[name] !== undefined;
  } catch {
    return false; // Deno without --allow-env
  }
}
