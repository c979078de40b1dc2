import { onScopeDispose } from 'vue';

const WORK_IN_FIELDS = new Set(['pagedown', 'pageup', 'escape']);

/** Page-wide keys, named in lower case. In a field or on a button, only those that mean nothing there are taken. */
export function useKeys(actions: Record<string, () => unknown>): void {
  function onKey(event: KeyboardEvent): void {
    // A form's autofill sends key events that have no key.
    const key = event.key?.toLowerCase();
    const within = (selector: string): boolean => Boolean((event.target as Element).closest(selector));
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || within('[role=dialog]')) return;
    if (within(key === 'enter' ? 'input, button, a' : 'input') && !WORK_IN_FIELDS.has(key)) return;
    if (!actions[key]) return;
    event.preventDefault();
    actions[key]();
  }
  addEventListener('keydown', onKey);
  onScopeDispose(() => removeEventListener('keydown', onKey));
}
