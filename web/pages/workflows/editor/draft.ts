import { computed, reactive, ref, watch } from 'vue';
import { spelledOut } from '../../../../src/workflows/definition/shorthand.ts';
import { api } from '../../../kit/api.ts';
import { type EditorDefinition, stepsIn } from '../definition.ts';

/** Changes closer together than this, such as keystrokes, are undone as one. */
const BURST_MS = 800;

export type EditorMode = 'graph' | 'steps';

/** The definition on the screen, in one of its two forms. */
export interface WorkflowDraft {
  definition: EditorDefinition;
  readonly form: EditorMode;
  readonly json: string;
  readonly isDirty: boolean;
  readonly canUndo: boolean;
  /** Counts the times that the definition was replaced. Forms start afresh when it changes. */
  readonly generation: number;
  undo(): void;
  /** Throws the server's reason when a graph cannot be a list. */
  convert(to: EditorMode): Promise<void>;
  markSaved(json: string): void;
  /** Shows what is saved. Undo brings back what was on the screen. */
  reset(saved: unknown): void;
}

const formOf = (definition: EditorDefinition): EditorMode => (Array.isArray(definition) ? 'steps' : 'graph');

export function useDraft(saved: unknown): WorkflowDraft {
  const definition = ref(editable(JSON.stringify(saved)));
  const json = computed(() => JSON.stringify(definition.value));
  /** What is saved, in each form that it has been looked at in: a look at the other form changes nothing. */
  const unchanged = reactive<Partial<Record<EditorMode, string>>>({ [formOf(definition.value)]: json.value });
  const form = computed(() => formOf(definition.value));
  const isDirty = computed(() => json.value !== unchanged[form.value]);
  const generation = ref(0);

  const past = reactive<string[]>([]);
  let changedAt = 0;
  let restored = '';
  watch(json, (current, before) => {
    if (current !== restored && Date.now() - changedAt > BURST_MS) past.push(before);
    changedAt = current === restored ? 0 : Date.now();
    restored = '';
  });

  function show(text: string): void {
    definition.value = editable(text);
    restored = json.value;
    generation.value++;
  }

  function markSaved(text: string): void {
    Object.assign(unchanged, { graph: undefined, steps: undefined, [formOf(JSON.parse(text))]: text });
  }

  return reactive({
    definition,
    form,
    json,
    isDirty,
    generation,
    canUndo: computed(() => past.length > 0),
    undo: () => show(past.pop() ?? json.value),
    async convert(to: EditorMode) {
      const wasDirty = isDirty.value;
      const known = wasDirty ? undefined : unchanged[to];
      if (known) return show(known);
      const converted = await api.post('/api/workflows/convert', { body: { definition: definition.value, to } });
      show(JSON.stringify(converted.definition));
      if (!wasDirty) unchanged[to] = json.value;
    },
    markSaved,
    reset(kept: unknown) {
      past.push(json.value);
      show(JSON.stringify(kept));
      markSaved(json.value);
    },
  });
}

/** Fills in what a saved definition may leave out. */
function editable(json: string): EditorDefinition {
  const definition: EditorDefinition = JSON.parse(json);
  for (const step of stepsIn(definition)) Object.assign(step, { data: spelledOut(step), label: undefined });
  if (Array.isArray(definition)) return definition;
  definition.edges ??= [];
  for (const [place, node] of definition.nodes.entries()) node.position ??= { x: 0, y: place * 130 };
  return definition;
}
