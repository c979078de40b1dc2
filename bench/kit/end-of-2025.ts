// Loaded before a server, it sets the clock back, so that "the last twelve months" are the ledger's last year.
const offsetMs = Date.now() - Date.parse('2025-12-31T12:00:00Z');

globalThis.Date = new Proxy(Date, {
  construct: (Real, given: [] | [string]) => (given.length ? new Real(...given) : new Real(Real.now() - offsetMs)),
  get: (Real, key) => (key === 'now' ? () => Real.now() - offsetMs : Reflect.get(Real, key)),
});
