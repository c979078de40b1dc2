<script setup lang="ts">
import { NRadio, NRadioGroup } from 'naive-ui';
import { ref, watch } from 'vue';
import type { VendorView } from '../../../src/vendors/vendors.ts';
import FormDialog from '../../components/FormDialog.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';

/** The busiest first. */
const props = defineProps<{ vendors: VendorView[] }>();
const emit = defineEmits<{ merged: [] }>();
const show = defineModel<boolean>('show', { required: true });
const kept = ref('');

watch(show, () => {
  kept.value = props.vendors[0]?.name ?? '';
});

const merge = useAction(async () => {
  const into = kept.value;
  for (const { name } of props.vendors)
    if (name !== into) await api.post('/api/vendors/merge', { body: { from: name, into } });
  show.value = false;
  emit('merged');
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="t('vendors.merge.question')"
    :submit-label="t('vendors.merge.submit')"
    :busy="merge.busy"
    @submit="merge.run()"
  >
    <NRadioGroup v-model:value="kept" name="kept">
      <div class="stack names">
        <NRadio v-for="{ name, documents } in vendors" :key="name" :value="name">
          {{ name }}
          <span class="muted">· {{ t('common.documentCount', { count: documents }) }}</span>
        </NRadio>
      </div>
    </NRadioGroup>
    <p class="muted">
      {{ t('vendors.merge.hint') }}
    </p>
  </FormDialog>
</template>

<style scoped>
.names {
  gap: 8px;
}
</style>
