<script setup lang="ts">
import { nextTick, onMounted, ref, useTemplateRef } from 'vue';
import { fieldsLedBy } from '../../../src/documents/fields.ts';
import type { DocumentView } from '../../../src/documents/view.ts';
import { extraFieldsOf } from '../../kit/catalog.ts';
import DraftField from './DraftField.vue';
import DuplicateNotice from './DuplicateNotice.vue';
import type { DocumentForm } from './draft.ts';
import ExtraField from './ExtraField.vue';
import LineItems from './LineItems.vue';
import OriginalViewer from './OriginalViewer.vue';

const FIELDS = fieldsLedBy('vendor', 'date');

const props = defineProps<{
  document: DocumentView;
  draft: DocumentForm;
  /** Puts the cursor in the first doubted field. */
  focusDoubt?: boolean;
}>();
const emit = defineEmits<{ submit: [] }>();
const form = useTemplateRef('form');
/** Half-typed entries are not scolded: errors show from the first attempt to save. */
const attempted = ref(false);
const [focused, pointed] = [ref<string>(), ref<string>()];

function focusOn(selector: string): void {
  const input = form.value?.querySelector<HTMLInputElement>(selector);
  input?.focus({ preventScroll: true });
  input?.select();
}

async function submit(): Promise<void> {
  attempted.value = Object.keys(props.draft.errors).length > 0;
  if (!attempted.value) return emit('submit');
  await nextTick();
  focusOn('[aria-invalid=true]');
}

/** A key that is held down must not confirm one document after another, nor the choice of an option save the form. */
function screenEnter(event: KeyboardEvent): void {
  if (event.repeat || (event.target as Element).closest('.n-select')) event.preventDefault();
}

onMounted(() => props.focusDoubt && focusOn('.doubted .n-input input'));
defineExpose({ submit: () => form.value?.requestSubmit() });
</script>

<template>
  <div class="editor">
    <OriginalViewer :key="document.file?.sha256" class="original" :document :field="pointed ?? focused" />
    <form ref="form" class="panel stack" @submit.prevent="submit" @keydown.enter="screenEnter">
      <DuplicateNotice v-if="document.doubts.includes('duplicate')" :document />
      <div class="fields">
        <DraftField
          v-for="field in FIELDS"
          :key="field"
          :draft
          :field
          :doubts="document.doubts"
          :show-error="attempted"
          @focusin="focused = field"
          @pointerenter="pointed = field"
          @pointerleave="pointed = undefined"
        />
        <ExtraField
          v-for="field in extraFieldsOf(draft.text('topic'), document.extra)"
          :key="`extra.${field.key}`"
          :draft
          :field
        />
      </div>
      <LineItems v-model="draft.items" :error="attempted ? draft.errors.items : undefined" />
      <div class="row buttons"><slot /></div>
    </form>
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: 16px;
}

.original {
  position: sticky;
  top: 16px;
  min-height: 420px;
  max-height: calc(100dvh - 32px);
}

form {
  gap: 12px;
  padding-bottom: 0;
}

.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 10px 12px;
}

.fields > :last-child:nth-child(odd) {
  grid-column: span 2;
}

.buttons {
  position: sticky;
  bottom: 0;
  z-index: 2;
  margin-top: auto;
  padding: 12px 0;
  border-top: 1px solid var(--line);
  background: var(--surface);
}

@media (max-width: 1000px) {
  .editor {
    grid-template-columns: minmax(0, 1fr);
  }

  .original {
    position: relative;
    top: 0;
    min-height: 340px;
  }
}
</style>
