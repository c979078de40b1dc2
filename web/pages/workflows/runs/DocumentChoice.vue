<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { ref } from 'vue';
import FormField from '../../../components/FormField.vue';
import { useDocumentOptions } from '../../../kit/document-options.ts';
import { t } from '../../../kit/localizer.ts';

const callCode = defineModel<string | null>({ required: true });
defineProps<{ placeholder: string }>();
const search = ref('');
const options = useDocumentOptions(search);
</script>

<template>
  <FormField :label="t('workflows.run.document')">
    <NSelect
      v-model:value="callCode"
      filterable
      remote
      clearable
      :placeholder
      :options="options.data"
      @search="search = $event"
    />
  </FormField>
</template>
