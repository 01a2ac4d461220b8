const NUMERIC_ORDER = new Intl.Collator('en', { numeric: true });

/** Returns whether `version` is later than `other`, where 0.10.0 is later than 0.9.0. */
export function isLater(version: string, other: string): boolean {
  return version !== other && NUMERIC_ORDER.compare(version, other) > 0;
}
