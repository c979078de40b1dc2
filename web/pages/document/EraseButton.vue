<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { NButton, NInput, useMessage } from 'naive-ui';
import { ref } from 'vue';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ callCode: string }>();
const emit = defineEmits<{ changed: [DocumentDetail] }>();
const toast = useMessage();
const show = ref(false);
const reason = ref('');

const erase = useAction(async () => {
  const params = { code: props.callCode };
  const { sameFileIn } = await api.post('/api/documents/:code/erase', { params, body: { reason: reason.value } });
  if (sameFileIn.length) {
    toast.warning(t('document.erase.sameFile', { codes: sameFileIn.join(', ') }), { duration: 0, closable: true });
  }
  show.value = false;
  emit('changed', await api.get('/api/documents/:code', { params }));
});
</script>

<template>
  <NButton @click="show = true">
    <template #icon><Trash2 :size="16" aria-hidden="true" /></template>
    {{ t('document.erase.open') }}
  </NButton>
  <FormDialog
    v-model:show="show"
    :title="t('document.erase.title', { code: callCode })"
    :submit-label="t('document.erase.submit')"
    danger
    :busy="erase.busy"
    :disabled="!reason.trim()"
    @submit="erase.run()"
  >
    <p>{{ t('document.erase.warning') }}</p>
    <FormField :label="t('document.erase.reason')" :hint="t('document.erase.reasonHint')">
      <NInput v-model:value="reason" :maxlength="200" placeholder="" />
    </FormField>
  </FormDialog>
</template>
