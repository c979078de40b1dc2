<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { NModal } from 'naive-ui';
import { ref } from 'vue';
import type { SchemaView } from '../../../src/records/view.ts';
import IconButton from '../../components/IconButton.vue';
import { t } from '../../kit/localizer.ts';
import ImportStages from './ImportStages.vue';
import SheetUpload from './SheetUpload.vue';

/** Starts an import, by default into the `preset` schema, or takes up the one named. Closing it stops nothing. */
const props = defineProps<{ schemas: SchemaView[]; preset?: string; importId?: string }>();
const emit = defineEmits<{ changed: []; close: [] }>();
const current = ref(props.importId);
</script>

<template>
  <NModal show :mask-closable="false" @update:show="emit('close')">
    <div
      class="panel stack dialog"
      role="dialog"
      aria-modal="true"
      :aria-label="t('imports.dialogTitle')"
      @dragover.prevent
      @drop.prevent
    >
      <div class="row">
        <h2 class="grow">{{ t('imports.dialogTitle') }}</h2>
        <IconButton :icon="X" :label="t('common.close')" @click="emit('close')" />
      </div>
      <ImportStages
        v-if="current"
        :key="current"
        :import-id="current"
        :schemas
        @changed="emit('changed')"
        @restart="current = undefined"
        @remapped="current = $event"
        @close="emit('close')"
      />
      <!-- Kept while hidden, so that trying another file starts from the same choices. -->
      <SheetUpload v-show="!current" :schemas :preset @uploaded="current = $event" />
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  width: min(560px, 100vw - 16px);
  margin-block: auto;
  padding: 16px 24px 24px;
  overflow-wrap: normal;
}

.dialog:has(.preview) {
  width: min(960px, 100vw - 16px);
}

@media (max-width: 760px) {
  .dialog {
    padding: 12px 16px 16px;
  }
}
</style>
