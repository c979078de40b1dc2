import { onScopeDispose } from 'vue';
import { onBeforeRouteLeave } from 'vue-router';
import { t } from '../../../kit/localizer.ts';

/** Asks before unsaved work is left behind, whether by a link or by closing the tab. */
export function guardLeaving(isDirty: () => boolean): void {
  const hold = (event: Event): void => {
    if (isDirty()) event.preventDefault();
  };
  addEventListener('beforeunload', hold);
  onScopeDispose(() => removeEventListener('beforeunload', hold));
  onBeforeRouteLeave(() => !isDirty() || confirm(t('workflows.leave.title')));
}
