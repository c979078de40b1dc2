export type InitialState = Record<string, unknown>;

export const isState = (value: unknown): value is InitialState =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function withValue(state: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const fields = isState(state) ? state : {};
  return { ...fields, [key]: withValue(fields[key], rest, value) };
}

/** The state with each value put at its dotted path. */
export function withValues(state: InitialState, values: [path: string, value: unknown][]): InitialState {
  return values.reduce((all, [path, value]) => withValue(all, path.split('.'), value) as InitialState, state);
}
