<script setup lang="ts">
import { History, Play, Settings2, Undo2 } from 'lucide-vue-next';
import { NButton, NButtonGroup } from 'naive-ui';
import { computed, defineAsyncComponent, ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { EditorChoices } from '../../../../server/routes/workflows.ts';
import type { WorkflowView } from '../../../../src/workflows/workflow.ts';
import IconButton from '../../../components/IconButton.vue';
import PageFrame from '../../../components/PageFrame.vue';
import { ApiError, api, messageOf } from '../../../kit/api.ts';
import { type LabelKey, t } from '../../../kit/localizer.ts';
import { guardUnsaved } from '../../../kit/unsaved.ts';
import DetailsDialog from '../DetailsDialog.vue';
import { workflowName } from '../naming.ts';
import DryRunDialog from '../runs/DryRunDialog.vue';
import RunDialog from '../runs/RunDialog.vue';
import { type EditorMode, useDraft } from './draft.ts';
import { provideEditing } from './editing.ts';
import StatusLine from './StatusLine.vue';

const CanvasEditor = defineAsyncComponent(() => import('./CanvasEditor.vue'));
const StepList = defineAsyncComponent(() => import('./StepList.vue'));

const FORMS: [EditorMode, LabelKey][] = [
  ['graph', 'workflows.editor.canvas'],
  ['steps', 'workflows.editor.list'],
];

const { opened, choices } = defineProps<{ opened: WorkflowView; choices: EditorChoices }>();

const router = useRouter();
const workflow = ref(opened);
const draft = useDraft(opened.draft ?? opened.definition);
const editing = provideEditing(choices, () => draft.definition);
const dialog = ref<'details' | 'run' | 'dry-run' | null>(null);
const busy = ref(false);
const isDraft = computed(() => workflow.value.draft !== null);

const { run: shownRun } = useRoute().query;
if (typeof shownRun === 'string') editing.runId = shownRun;

guardUnsaved(() => draft.isDirty);
watch(
  () => draft.json,
  () => {
    editing.fault = null;
    editing.tried = null;
    if (draft.isDirty) editing.runId = null;
  },
);

/** A refusal goes to the status line, and opens the node that it names. */
async function attempt(work: () => Promise<void>, preface = ''): Promise<void> {
  if (busy.value) return;
  busy.value = true;
  editing.fault = null;
  try {
    await work();
  } catch (error) {
    const nodeId = error instanceof ApiError && typeof error.details.node === 'string' ? error.details.node : null;
    editing.fault = { message: preface + messageOf(error), nodeId };
    editing.selectedId = nodeId ?? editing.selectedId;
  } finally {
    busy.value = false;
  }
}

async function save(as: 'definition' | 'draft' = 'definition'): Promise<void> {
  const { json, definition } = draft;
  workflow.value = await api.patch('/api/workflows/:id', {
    params: { id: opened.id },
    body: as === 'draft' ? { draft: definition } : { definition },
  });
  draft.markSaved(json);
}

async function dropDraft(): Promise<void> {
  workflow.value = await api.patch('/api/workflows/:id', { params: { id: opened.id }, body: { draft: null } });
  draft.reset(workflow.value.definition);
}

function offerDryRun(): void {
  editing.runId = null;
  dialog.value = 'dry-run';
}

async function offerRun(): Promise<void> {
  if (draft.isDirty || isDraft.value) await save();
  dialog.value = 'run';
}

async function showAs(form: EditorMode): Promise<void> {
  const preface = form === 'steps' ? t('workflows.editor.cannotBeList') : '';
  if (form !== draft.form) await attempt(() => draft.convert(form), preface);
}
</script>

<template>
  <PageFrame :title="workflowName(workflow)" back="/workflows" fill>
    <template #actions>
      <NButtonGroup>
        <NButton
          v-for="[ form, name ] in FORMS"
          :key="form"
          secondary
          :type="form === draft.form ? 'primary' : 'default'"
          :aria-pressed="form === draft.form"
          @click="showAs(form)"
        >
          {{ t(name) }}
        </NButton>
      </NButtonGroup>
      <IconButton :icon="Undo2" :label="t('common.undo')" :disabled="!draft.canUndo" @click="draft.undo()" />
      <IconButton
        :icon="History"
        :label="t('workflows.runs.title')"
        @click="router.push({ path: '/workflows/runs', query: { workflow: workflow.id } })"
      />
      <IconButton :icon="Settings2" :label="t('common.details')" @click="dialog = 'details'" />
    </template>

    <CanvasEditor v-if="!Array.isArray(draft.definition)" :key="draft.generation" v-model="draft.definition" />
    <div v-else :key="`list-${draft.generation}`" class="sheet"><StepList v-model="draft.definition" /></div>

    <div class="panel row foot">
      <StatusLine :version="workflow.version" :is-dirty="draft.isDirty" :is-draft />
      <NButton v-if="draft.isDirty && (editing.fault || isDraft)" @click="attempt(() => save('draft'))">{{
        t('workflows.draft.save')
      }}</NButton>
      <NButton v-else-if="isDraft && workflow.version" quaternary @click="attempt(dropDraft)">{{
        t('workflows.draft.drop')
      }}</NButton>
      <NButton :disabled="!draft.isDirty && !isDraft" @click="attempt(save)">{{ t('common.save') }}</NButton>
      <NButton @click="offerDryRun">{{ t('workflows.dry.start') }}</NButton>
      <NButton type="primary" :loading="busy" @click="attempt(offerRun)">
        <template #icon><Play :size="16" aria-hidden="true" /></template>
        {{ t('workflows.start') }}
      </NButton>
    </div>

    <DetailsDialog v-if="dialog === 'details'" :workflow="workflow" @saved="workflow = $event" @close="dialog = null" />
    <RunDialog v-if="dialog === 'run'" :workflow="workflow" @started="editing.runId = $event" @close="dialog = null" />
    <DryRunDialog v-if="dialog === 'dry-run'" :definition="draft.definition" @close="dialog = null" />
  </PageFrame>
</template>

<style scoped>
.sheet {
  flex: 1 1 0;
  min-height: 0;
  overflow-y: auto;
}

.sheet > * {
  max-width: 720px;
  margin: 0 auto;
}

.foot {
  justify-content: flex-end;
  margin-top: auto;
  padding: 8px 8px 8px 16px;
}
</style>
