<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { nextTick, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import type { RecordData } from '../../../../src/records/schema.ts';
import type { SchemaView } from '../../../../src/records/view.ts';
import { useAction } from '../../../kit/action.ts';
import { ApiError, api } from '../../../kit/api.ts';
import { t } from '../../../kit/localizer.ts';
import { guardUnsaved } from '../../../kit/unsaved.ts';
import { memberOf, pathOf } from '../records.ts';
import DraftField from './DraftField.vue';
import { bodyOf, draftsOf, type FieldDraft, isChanged } from './draft.ts';

const props = defineProps<{ schema: SchemaView; record: RecordData; id?: string }>();
const router = useRouter();
const element = useTemplateRef('element');

const isNew = props.id === undefined;
const home = pathOf(props.schema.name, props.id);
// A key never changes, whatever its `edit` says.
const fields = props.schema.fields.map((field) =>
  field.name === props.schema.primaryKey && field.edit === true ? { ...field, edit: 'RO' as const } : field,
);
const drafts = draftsOf(fields, isNew ? 'create' : 'edit', props.record);
/** By draft, so that a message stays with its item when another is removed. */
const errors = ref(new Map<number, string>());
const unplaced = ref<string[]>([]);
let isSaved = false;

function pathsOf(draft: FieldDraft, path: string): [string, number][] {
  const members = 'members' in draft ? draft.members.flatMap((one) => pathsOf(one, `${path}.${one.field.name}`)) : [];
  const items = 'items' in draft ? draft.items.flatMap((item, at) => pathsOf(item, `${path}.${at}`)) : [];
  return [[path, draft.id], ...members, ...items];
}

async function showErrors(byPath: Record<string, string[]>): Promise<void> {
  const ids = new Map(drafts.flatMap((draft) => pathsOf(draft, draft.field.name)));
  const faults = Object.entries(byPath).map(([path, messages]) => [ids.get(path) ?? 0, messages.join(' ')] as const);
  errors.value = new Map(faults);
  unplaced.value = faults.flatMap(([id, message]) => (id ? [] : message));
  await nextTick();
  element.value?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
}

function write(body: Record<string, unknown>): Promise<RecordData> {
  const schema = props.schema.name;
  return props.id === undefined
    ? api.post('/api/records/:schema', { params: { schema }, body })
    : api.patch('/api/records/:schema/:id', { params: { schema, id: props.id }, body });
}

const save = useAction(async () => {
  try {
    const saved = await write(bodyOf(drafts, isNew));
    isSaved = true;
    await router.replace(pathOf(props.schema.name, memberOf(saved, props.schema.primaryKey) ?? undefined));
  } catch (error) {
    if (!(error instanceof ApiError && error.details.errors)) throw error;
    await showErrors(error.details.errors as Record<string, string[]>);
  }
});

guardUnsaved(() => !isSaved && drafts.some(isChanged));
</script>

<template>
  <form ref="element" class="panel stack" novalidate @submit.prevent="save.run()">
    <div class="fields">
      <DraftField v-for="draft in drafts" :key="draft.id" :draft :errors />
    </div>
    <NAlert v-if="unplaced.length" type="error" :bordered="false">{{ unplaced.join(' ') }}</NAlert>
    <div class="row">
      <NButton type="primary" attr-type="submit" :loading="save.busy">{{ t('common.save') }}</NButton>
      <NButton @click="router.push(home)">{{ t('common.cancel') }}</NButton>
    </div>
  </form>
</template>

<style scoped>
form :deep(.fields) {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(230px, 100%), 1fr));
  gap: 16px;
}
</style>
