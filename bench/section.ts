/** One part of the benchmark's result. */
export interface Section {
  /** A sentence for the README. */
  headline?: string;
  /** Each table's rows of cells, by the name of its `<!-- name -->` marker in docs/performance.md. */
  tables: Record<string, string[][]>;
  /** Further files for docs/, by name. */
  files?: Record<string, string>;
}
