<script setup lang="ts">
import { NInput } from 'naive-ui';
import { ref, watch } from 'vue';
import { t } from '../../kit/localizer.ts';
import FormDialog from '../FormDialog.vue';
import FormField from '../FormField.vue';

defineProps<{ title: string; hint: string; busy: boolean }>();
defineEmits<{ reject: [reason: string] }>();
const show = defineModel<boolean>('show', { required: true });
const reason = ref('');

watch(show, () => {
  if (show.value) reason.value = '';
});
</script>

<template>
  <FormDialog v-model:show="show" :title :submit-label="t('approvals.reject')" :busy @submit="$emit('reject', reason)">
    <FormField :label="t('approvals.reason')" :hint>
      <NInput v-model:value="reason" type="textarea" placeholder="" :maxlength="1000" :autosize="{ minRows: 2 }" />
    </FormField>
  </FormDialog>
</template>
