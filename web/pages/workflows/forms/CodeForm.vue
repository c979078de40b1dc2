<script setup lang="ts">
import { NInput } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <FormField label="JavaScript" :hint="t('workflows.code.hint')">
    <NInput
      v-model:value="data.code"
      class="mono"
      type="textarea"
      placeholder=""
      :autosize="{ minRows: 6, maxRows: 24 }"
      :input-props="{ spellcheck: false, autocapitalize: 'off' }"
    />
  </FormField>
</template>
