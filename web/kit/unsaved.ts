import { onScopeDispose } from 'vue';
import { onBeforeRouteLeave, onBeforeRouteUpdate } from 'vue-router';
import { useConfirm } from './confirm.ts';
import { t } from './localizer.ts';

/** Has the browser ask before the tab is closed on work that would be lost. Returns a way to stop that. */
export function guardClosing(isPending: () => boolean): () => void {
  const warn = (event: Event): unknown => isPending() && event.preventDefault();
  addEventListener('beforeunload', warn);
  return () => removeEventListener('beforeunload', warn);
}

/** Asks before unsaved edits are left behind. Returns the same question, for ways of leaving that are no navigation. */
export function guardUnsaved(isDirty: () => boolean): () => Promise<boolean> {
  const confirm = useConfirm();
  const mayLeave = async (): Promise<boolean> =>
    !isDirty() ||
    confirm({ title: t('common.discard.title'), text: t('common.discard.text'), yes: t('common.discard') });

  onBeforeRouteLeave(mayLeave);
  onBeforeRouteUpdate((to, from) => to.path === from.path || mayLeave());
  onScopeDispose(guardClosing(isDirty));
  return mayLeave;
}
