/** The graph port: a projection of the store that can be rebuilt at any time. */
export interface Graph {
  ping(): Promise<void>;
  close(): Promise<void>;
}
