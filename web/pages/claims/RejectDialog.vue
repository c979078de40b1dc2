<script setup lang="ts">
import { NInput } from 'naive-ui';
import { ref, watch } from 'vue';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { t } from '../../kit/localizer.ts';

defineProps<{ title: string; owner: string; busy: boolean }>();
defineEmits<{ reject: [reason: string] }>();
const show = defineModel<boolean>('show', { required: true });
const reason = ref('');

watch(show, () => {
  if (show.value) reason.value = '';
});
</script>

<template>
  <FormDialog v-model:show="show" :title :submit-label="t('claims.reject')" :busy @submit="$emit('reject', reason)">
    <FormField :label="t('claims.reason')" :hint="t('claims.reasonHint', { owner })">
      <NInput v-model:value="reason" type="textarea" placeholder="" :maxlength="1000" :autosize="{ minRows: 2 }" />
    </FormField>
  </FormDialog>
</template>
