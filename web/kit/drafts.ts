/** The fields of a form that differ from what was stored, so that saving it leaves others' changes alone. */
export function changedFields<Draft extends object>(draft: Draft, stored: Draft): Partial<Draft> {
  const changed = Object.entries(draft).filter(([field, value]) => value !== stored[field as keyof Draft]);
  return Object.fromEntries(changed) as Partial<Draft>;
}
