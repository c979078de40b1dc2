<script setup lang="ts">
import { NInput, NTag } from 'naive-ui';
import { ref } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';

const words = defineModel<string[]>({ required: true });
defineProps<{ label: string; hint?: string }>();
const typed = ref('');

function add(): void {
  const word = typed.value.trim();
  if (word && !words.value.includes(word)) words.value = [...words.value, word];
  typed.value = '';
}
</script>

<template>
  <FormField :label="label" :hint="hint">
    <NInput
      v-model:value="typed"
      :placeholder="t('workflows.wordsPlaceholder')"
      @keydown.enter.prevent="add"
      @blur="add"
    />
    <div v-if="words.length" class="row">
      <NTag v-for="word in words" :key="word" closable @close="words = words.filter((other) => other !== word)">
        {{ word }}
      </NTag>
    </div>
  </FormField>
</template>
