import { onScopeDispose } from 'vue';
import { onBeforeRouteLeave, onBeforeRouteUpdate } from 'vue-router';
import { useConfirm } from '../../kit/confirm.ts';
import { t } from '../../kit/localizer.ts';

/** Asks before unsaved edits are left behind. Returns the same question, for ways of leaving that are no navigation. */
export function guardUnsaved(isDirty: () => boolean): () => Promise<boolean> {
  const confirm = useConfirm();
  const mayLeave = async (): Promise<boolean> =>
    !isDirty() ||
    confirm({
      title: t('editor.discard.title'),
      text: t('editor.discard.text'),
      yes: t('editor.discard.yes'),
    });
  const warn = (event: Event): unknown => isDirty() && event.preventDefault();

  onBeforeRouteLeave(mayLeave);
  onBeforeRouteUpdate((to, from) => to.path === from.path || mayLeave());
  addEventListener('beforeunload', warn);
  onScopeDispose(() => removeEventListener('beforeunload', warn));
  return mayLeave;
}
