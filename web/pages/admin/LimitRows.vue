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

defineProps<{ label: string; addLabel: string; byCategory?: boolean; showErrors: boolean }>();
const rows = defineModel<LimitRow[]>({ required: true });
const currencies = currencyOptions();

function add(): void {
  rows.value = [...rows.value, { typed: '', currency: me.value?.currency ?? 'USD' }];
}
</script>

<template>
  <div v-for="(row, at) in rows" :key="at" class="row limit">
    <FormField
      v-if="byCategory"
      :label="t('fields.category')"
      :error="showErrors && !row.category ? t('policy.noCategory') : undefined"
    >
      <NSelect v-model:value="row.category" filterable tag placeholder="" :options="categoryOptions()" />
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
