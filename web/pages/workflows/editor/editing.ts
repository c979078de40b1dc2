import { computed, type InjectionKey, inject, provide, reactive, ref } from 'vue';
import type { DryRunView, RunDetail } from '../../../../server/routes/workflow-runs.ts';
import type { EditorChoices, EditorField, EditorSurvey } from '../../../../server/routes/workflows.ts';
import type { NodeType } from '../../../../src/workflows/definition/settings.ts';
import { api } from '../../../kit/api.ts';
import { useLoad } from '../../../kit/load.ts';
import { type EditorDefinition, type EditorStep, stepsIn } from '../definition.ts';
import { type EditorNames, KINDS, type NodeHighlight } from '../node-kinds.ts';
import { isUnderWay } from '../runs/status.ts';
import { useSurvey } from './survey.ts';

/** What both editors and their forms share. */
export interface Editing extends EditorNames {
  readonly survey: EditorSurvey;
  /** Those that exist at the chosen node. */
  readonly fieldsHere: EditorField[];
  warningsAt(nodeId: string): string[];
  selectedId: string | null;
  /** Why the server refused the last save or conversion. */
  fault: { message: string; nodeId: string | null } | null;
  /** The run whose path is lit. */
  runId: string | null;
  readonly run: RunDetail | null;
  /** The last dry run, whose path is lit while there is no run. */
  tried: DryRunView | null;
  highlightOf(nodeId: string): NodeHighlight | undefined;
  /** Whether the run left this node by this branch; null is the way out of a node without branches. */
  took(nodeId: string, handle: string | null): boolean;
  newStep(type: NodeType): EditorStep;
}

export const EDITING: InjectionKey<Editing> = Symbol('editing');

export function provideEditing(choices: EditorChoices, definition: () => EditorDefinition): Editing {
  const runId = ref<string | null>(null);
  const followed = useLoad(
    async () => (runId.value ? api.get('/api/workflow-runs/:id', { params: { id: runId.value } }) : null),
    {
      watch: runId,
      live: ['progress'],
    },
  );
  const run = computed(() => (followed.data?.runId === runId.value ? followed.data : null));
  const tried = ref<DryRunView | null>(null);
  const survey = useSurvey(definition);
  const passed = computed(() => (run.value ?? tried.value)?.steps.filter(({ error }) => !error) ?? []);

  const editing: Editing = reactive({
    choices,
    selectedId: null,
    fault: null,
    runId,
    run,
    tried,
    survey,
    fieldsHere: computed((): EditorField[] => {
      const here = survey.value.fields.filter(({ at }) => at.includes(editing.selectedId ?? ''));
      return [...new Map(here.map((field) => [field.path, field])).values()];
    }),
    fieldAt: (wanted?: string | null) => survey.value.fields.find(({ path }) => path === wanted),
    warningsAt: (nodeId: string) =>
      survey.value.warnings.flatMap(({ node, problem }) => (node === nodeId ? problem : [])),
    highlightOf(nodeId: string) {
      const here = run.value?.nodeId === nodeId ? run.value : null;
      if (editing.fault?.nodeId === nodeId || here?.status === 'failed') return 'failed';
      if (here && isUnderWay(here)) return 'current';
      return passed.value.some((step) => step.nodeId === nodeId) ? 'done' : undefined;
    },
    took: (nodeId: string, handle: string | null) =>
      passed.value.some((step) => step.nodeId === nodeId && step.handle === handle),
    newStep(type: NodeType) {
      const taken = new Set(stepsIn(definition()).map(({ id }) => id));
      let number = 1;
      while (taken.has(`${type}-${number}`)) number++;
      return { id: `${type}-${number}`, type, data: structuredClone(KINDS[type].blank) };
    },
  });
  provide(EDITING, editing);
  return editing;
}

export function useEditing(): Editing {
  const editing = inject(EDITING);
  if (!editing) throw new Error('This component belongs inside a workflow editor.');
  return editing;
}
