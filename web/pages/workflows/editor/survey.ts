import { type ComputedRef, computed } from 'vue';
import type { EditorSurvey } from '../../../../server/routes/workflows.ts';
import { api } from '../../../kit/api.ts';
import { useDebounced } from '../../../kit/debounced.ts';
import { useLoad } from '../../../kit/load.ts';
import type { EditorDefinition } from '../definition.ts';

const NOTHING: EditorSurvey = { fields: [], warnings: [], takesDocument: false };

/** The fields and warnings of the definition on the screen. It follows each change after a moment. */
export function useSurvey(definition: () => EditorDefinition): ComputedRef<EditorSurvey> {
  const settled = useDebounced(computed(() => JSON.stringify(definition())));
  const survey = useLoad(() => api.post('/api/workflows/check', { body: { definition: definition() } }), {
    watch: settled,
  });
  return computed(() => survey.data ?? NOTHING);
}
