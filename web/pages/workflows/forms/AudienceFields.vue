<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { say } from '../../../kit/voice.ts';
import type { NodeData } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import { listOf, optionsFrom, RECIPIENT_NAMES } from '../node-kinds.ts';

const data = defineModel<NodeData>({ required: true });
defineProps<{ label: string; fallback: string }>();
const people = useEditing().choices.people.map(({ email, name }) => ({ value: email, label: name }));
</script>

<template>
  <FormField
    :label="label"
    :hint="
      say({
        en: 'Or type state.NAME, for an address in the state.',
        id: 'Atau ketik state.NAMA, untuk alamat di state.',
      })
    "
  >
    <NSelect
      multiple
      filterable
      tag
      placeholder=""
      :value="listOf(data.to ?? fallback)"
      :options="[...optionsFrom(RECIPIENT_NAMES), ...people]"
      @update:value="data.to = $event"
    />
  </FormField>
  <slot />
  <FormField
    :label="say({ en: 'Document to show', id: 'Dokumen yang ditampilkan' })"
    :hint="say({ en: 'Where its call code is in the state.', id: 'Letak kodenya di state.' })"
  >
    <NInput v-model:value="data.document" placeholder="document.callCode" />
  </FormField>
</template>
