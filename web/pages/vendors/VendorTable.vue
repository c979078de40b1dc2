<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { NTag, useMessage } from 'naive-ui';
import { RouterLink } from 'vue-router';
import type { VendorRow } from '../../../server/routes/vendors.ts';
import TablePanel from '../../components/TablePanel.vue';
import TickBox from '../../components/TickBox.vue';
import { useAction } from '../../kit/action.ts';
import { api, withQuery } from '../../kit/api.ts';
import { count, money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';

defineProps<{ vendors: VendorRow[]; selected: Set<string> }>();
const emit = defineEmits<{ changed: [] }>();
const toast = useMessage();

const split = useAction(async (alias: string, from: string) => {
  const { name } = await api.post('/api/vendors/split', { body: { name: alias } });
  emit('changed');
  if (name === from) toast.info(t('vendors.onlySpelling', { name: from }));
});
</script>

<template>
  <TablePanel :label="t('vendors.vendors')">
    <thead>
      <tr>
        <th v-if="hasRole('admin')" class="control">
          <span class="visually-hidden">{{ t('vendors.select') }}</span>
        </th>
        <th>{{ t('fields.vendor') }}</th>
        <th class="figure wide documents">{{ t('vendors.documents') }}</th>
        <th class="figure total">{{ t('fields.total') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, aliases, documents, totals } in vendors" :key="name" :class="{ selected: selected.has(name) }">
        <td v-if="hasRole('admin')" class="control">
          <TickBox
            :label="name"
            :checked="selected.has(name)"
            @update:checked="selected.delete(name) || selected.add(name)"
          />
        </td>
        <td>
          <div class="row names">
            <RouterLink class="name clip" :to="withQuery('/documents', { vendor: name })">{{ name }}</RouterLink>
            <NTag v-for="alias in aliases" :key="alias" size="small" round :bordered="false">
              <span class="clip">{{ alias }}</span>
              <button
                v-if="hasRole('admin')"
                type="button"
                :aria-label="t('vendors.splitOff', { alias })"
                @click="split.run(alias, name)"
              >
                <X :size="13" aria-hidden="true" />
              </button>
            </NTag>
          </div>
        </td>
        <td class="figure wide muted">{{ count(documents) }}</td>
        <td class="figure total">
          <p v-for="{ total, currency } in totals" :key="currency">{{ money(total, currency) }}</p>
          <p v-if="!totals.length" class="muted">—</p>
        </td>
      </tr>
    </tbody>
  </TablePanel>
</template>

<style scoped>
.names {
  gap: 4px 8px;
  min-height: 28px;
}

.names > * {
  max-width: 100%;
}

.names :deep(.n-tag__content) {
  display: flex;
  min-width: 0;
  line-height: 1.4;
}

button {
  display: flex;
  align-items: center;
  padding: 0 0 0 4px;
  border: 0;
  background: none;
  color: var(--muted);
  cursor: pointer;
}

.documents {
  width: 120px;
}

.total {
  width: clamp(140px, 16vw, 200px);
}
</style>
