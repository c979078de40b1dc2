<script setup lang="ts">
import { Search, SlidersHorizontal } from 'lucide-vue-next';
import { NButton, NInput } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import FormField from '../../components/FormField.vue';
import { t } from '../../kit/localizer.ts';
import { isPhone } from '../../kit/screen.ts';
import type { Criteria } from './criteria.ts';
import FilterPanel from './FilterPanel.vue';

const props = defineProps<{ criteria: Criteria }>();
const label = computed(() => t('documents.searchOrAsk'));
const question = ref('');
const filterCount = computed(
  () => Object.keys(props.criteria.address).filter((name) => name !== 'q' && name !== 'sort').length,
);
const filtersOpen = ref(filterCount.value > 0 && !isPhone.value);

watch(
  () => props.criteria.values.q,
  (asked = '') => {
    question.value = asked;
  },
  { immediate: true },
);
</script>

<template>
  <form class="row" @submit.prevent="criteria.set('q', question.trim())">
    <FormField class="grow" hide-label :label>
      <NInput
        v-model:value="question"
        size="large"
        clearable
        :maxlength="500"
        :placeholder="isPhone ? label : `${label}: ${t('documents.searchExample')}`"
        :input-props="{ enterkeyhint: 'search' }"
        @clear="criteria.set('q', null)"
      >
        <template #prefix><Search class="muted" :size="18" aria-hidden="true" /></template>
      </NInput>
    </FormField>
    <NButton
      size="large"
      :type="filterCount ? 'primary' : 'default'"
      ghost
      :aria-expanded="filtersOpen"
      @click="filtersOpen = !filtersOpen"
    >
      <template #icon><SlidersHorizontal :size="16" aria-hidden="true" /></template>
      {{ t('documents.filters') }}{{ filterCount ? ` (${filterCount})` : '' }}
    </NButton>
  </form>
  <FilterPanel v-if="filtersOpen" :criteria />
</template>
