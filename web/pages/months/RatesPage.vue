<script setup lang="ts">
import { Coins, Trash2 } from 'lucide-vue-next';
import { useMessage } from 'naive-ui';
import FileButton from '../../components/FileButton.vue';
import IconButton from '../../components/IconButton.vue';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { writeAmount } from '../../kit/amounts.ts';
import { api } from '../../kit/api.ts';
import { day, instant } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { locale, t } from '../../kit/localizer.ts';
import RateForm from './RateForm.vue';

const load = useLoad(() => api.get('/api/rates'));
const toast = useMessage();

const upload = useAction(async ([file]: File[]) => {
  if (!file) return;
  const { added } = await api.upload('/api/rates/import', { body: { file } });
  toast.success(t('months.rates.imported', { count: added }));
  await load.reload();
});
const remove = useAction(async (id: string) => {
  await api.delete('/api/rates/:id', { params: { id } });
  await load.reload();
});
</script>

<template>
  <PageFrame :title="t('months.rates.title')" :subtitle="t('months.rates.subtitle')">
    <LoadState v-slot="{ data: { currency, ecb, fetching, typed } }" :load>
      <div class="stack">
        <SectionPanel :title="t('months.rates.ecb')" :hint="t('months.rates.ecbHint')">
          <template #actions>
            <FileButton
              accept=".zip,.csv,.xml"
              :label="t('months.rates.upload')"
              :busy="upload.busy"
              @choose="upload.run"
            />
          </template>
          <p v-if="ecb">{{ t('months.rates.covers', { count: ecb.days, from: day(ecb.from), to: day(ecb.to) }) }}</p>
          <p v-else>{{ t('months.rates.noEcb') }}</p>
          <p v-if="fetching?.error" role="alert">{{ t('months.rates.fetchFailed', { error: fetching.error }) }}</p>
          <p v-else-if="fetching?.fetchedAt" class="muted">
            {{ t('months.rates.fetched', { at: instant(fetching.fetchedAt) }) }}
          </p>
          <p v-else-if="!fetching" class="muted">{{ t('months.rates.fetchOff') }}</p>
        </SectionPanel>
        <SectionPanel :title="t('months.rates.typed')" :hint="t('months.rates.typedHint')">
          <RateForm :currency @saved="load.reload()" />
          <ul v-if="typed.length" class="bare-list">
            <ItemRow
              v-for="{ id, from, to, rate, date, by } in typed"
              :key="id"
              :icon="Coins"
              :title="`1 ${from} = ${writeAmount(rate, locale)} ${to}`"
              :detail="`${day(date)} · ${by}`"
            >
              <IconButton :icon="Trash2" :label="t('common.delete')" @click="remove.run(id)" />
            </ItemRow>
          </ul>
        </SectionPanel>
      </div>
    </LoadState>
  </PageFrame>
</template>
