<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next';
import { NButton, NInput, NSelect } from 'naive-ui';
import FormField from '../../components/FormField.vue';
import IconButton from '../../components/IconButton.vue';
import { categoryOptions } from '../../kit/catalog.ts';
import { t } from '../../kit/localizer.ts';
import { currencyOptions } from '../../kit/regions.ts';
import { me } from '../../kit/session.ts';
import { amountOf, type LimitRow } from './limit-rows.ts';

const props = defineProps<{ label: string; addLabel: string; byCategory?: boolean; showErrors: boolean }>();
const rows = defineModel<LimitRow[]>({ required: true });
const currencies = currencyOptions();

function add(): void {
  const category = props.byCategory ? categoryOptions()[0]?.value : undefined;
  rows.value = [...rows.value, { typed: '', currency: me.value?.currency ?? 'USD', category }];
}
</script>

<template>
  <div v-for="(row, at) in rows" :key="at" class="row limit">
    <FormField v-if="byCategory" :label="t('fields.category')">
      <NSelect v-model:value="row.category" filterable tag :options="categoryOptions()" />
    </FormField>
    <FormField :label :error="showErrors && !amountOf(row) ? t('policy.badAmount') : undefined">
      <NInput v-model:value="row.typed" placeholder="" :input-props="{ inputmode: 'decimal' }" />
    </FormField>
    <FormField :label="t('fields.currency')">
      <NSelect v-model:value="row.currency" filterable :options="currencies" :consistent-menu-width="false" />
    </FormField>
    <IconButton :icon="X" :label="t('policy.remove')" @click="rows = rows.toSpliced(at, 1)" />
  </div>
  <div class="row">
    <NButton dashed @click="add">
      <template #icon><Plus :size="16" aria-hidden="true" /></template>
      {{ addLabel }}
    </NButton>
  </div>
</template>

<style scoped>
.limit {
  align-items: flex-start;
}

.limit > .field {
  flex: 1 1 110px;
  max-width: 280px;
}

.limit > :last-child {
  margin-top: 24px;
}
</style>
