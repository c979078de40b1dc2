/** Moments as the person types them, and back. */

/** What a clock in the zone shows, as a `datetime-local` input holds it. */
export function writeMoment(instant: string | number, timeZone: string): string {
  return new Date(instant).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T');
}

export function readMoment(shown: string, timeZone: string): string {
  const asUtc = Date.parse(`${shown}Z`);
  if (Number.isNaN(asUtc)) return shown;
  const offsetAt = (time: number): number => Date.parse(`${writeMoment(time, timeZone)}Z`) - time;
  // Twice, since the first guess may lie across a change of the clocks.
  return new Date(asUtc - offsetAt(asUtc - offsetAt(asUtc))).toISOString();
}
