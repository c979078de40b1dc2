<script setup lang="ts">
import { NInput } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { say } from '../../../kit/voice.ts';
import type { NodeData } from '../definition.ts';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <FormField
    label="JavaScript"
    :hint="
      say({
        en: 'Read and change “state”, as in state.total = state.price * 2. There are no files and no network.',
        id: 'Baca dan ubah “state”, misalnya state.total = state.harga * 2. Tidak ada berkas maupun jaringan.',
      })
    "
  >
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
