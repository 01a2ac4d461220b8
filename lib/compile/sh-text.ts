// Writes sh. A table's text is quoted here and nowhere else.
import { describe } from '../dialects/gnu';
import { quoteForSh } from '../sh/quote';
import type { Fault } from '../scanner/rules';

/** Lines, in nested lists. Each level of nesting is one of indentation. */
export type Code = readonly (string | false | Code)[];

export function linesOf(code: Code, indent = ''): string[] {
  return code.flatMap((each) => {
    if (each === false) return [];
    return typeof each === 'string' ? indent + each : linesOf(each, `${indent}  `);
  });
}

/** A word, or a pattern that matches only itself. No line of it can pass for a marker comment. */
export function literal(text: string): string {
  const isPlain = /^[\w.,+:-]+$/.test(text) && !/^(esac|in|do|done|then|fi|else|elif)$/.test(text);
  return isPlain ? text : quoteForSh(text).replace(/[\n\r]/g, "$&''");
}

/** Stands in a text for what the shell will put there. No argument can hold a zero byte. */
export function hole(expansion: string): string {
  return `\0${expansion}\0`;
}

/** One word, in which only the holes are expanded. */
export function template(text: string): string {
  const parts = text.split('\0').map((part, index) => {
    return index % 2 === 1
      ? `\${${part}}`
      : part.replace(/["$\\`]/g, '\\$&').replace(/[\n\r]/g, '$&""');
  });
  return `"${parts.join('')}"`;
}

/** GNU's message for an error, any of whose texts may be a hole. */
export function message(fault: Partial<Record<keyof Fault, unknown>>): string {
  return template(describe(fault as Fault));
}
