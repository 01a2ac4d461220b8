// The list of dialects. The compiler reports each table that lacks an entry for a new name.

export const DIALECT_NAMES = ['gnu', 'illumos', 'freebsd', 'macos', 'openbsd', 'musl'] as const;

/**
 * The C library whose parsing rules and error messages a parser follows. `'gnu'` is glibc, the C
 * library of most Linux distributions. Choose the library that the C program was written for.
 */
export type DialectName = (typeof DIALECT_NAMES)[number];
