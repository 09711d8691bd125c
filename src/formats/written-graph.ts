import type { OrderedInstance } from "../problem/instance.ts";

/** What a format's reader gives: the edges just as they were written, with loops, and connected or not. */
export interface WrittenGraph {
  readonly instance: OrderedInstance;
  /** Whether the format writes a two-way road as two opposite arcs. */
  readonly arcs?: boolean | undefined;
  /** The vertices' ids in the file, where the instance shows other names for them. */
  readonly ids?: readonly string[] | undefined;
  /** About rows that were taken for edges, and may be none. */
  readonly warnings?: readonly string[] | undefined;
}
