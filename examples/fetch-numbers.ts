// A helper for fetch.ts. In C it would read the global optarg; here it receives the parser.
import type { Parser } from 'getopt-long';

export function parseCount(g: Parser): number {
  if (/^\d+$/.test(g.argument)) return Number(g.argument);
  console.error(`fetch: invalid number '${g.argument}'`);
  return process.exit(2);
}
