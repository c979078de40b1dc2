<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { pageOf } from '../../kit/documents.ts';
import { useLoad } from '../../kit/load.ts';
import { say, t } from '../../kit/localizer.ts';
import { useDisplay } from './display.ts';
import FieldValues from './FieldValues.vue';
import { fetchRecord, memberOf, pathOf, titleOf } from './records.ts';

const props = defineProps<{ name: string; id: string }>();
const router = useRouter();
const confirm = useConfirm();
const load = useLoad(() => fetchRecord(props.name, props.id), { subject: () => pathOf(props.name, props.id) });
const records = computed(() => (load.data ? [load.data.record] : []));
const display = useDisplay(
  () => load.data?.schema.fields ?? [],
  () => records.value,
);
const title = computed(() => (load.data ? titleOf(load.data.schema, load.data.record) : props.id));

const remove = useAction(async () => {
  const agreed = await confirm({
    title: t('records.delete.title', { title: title.value }),
    text: t('records.delete.text'),
    yes: t('common.delete'),
  });
  if (!agreed) return;
  await api.delete('/api/records/:schema/:id', { params: { schema: props.name, id: props.id } });
  await router.replace(pathOf(props.name));
});
</script>

<template>
  <PageFrame :title :subtitle="load.data && say(load.data.schema.label)" :back="pathOf(name)">
    <template v-if="load.data" #actions>
      <NButton v-if="load.data.schema.documents" @click="router.push(pageOf(id))">
        {{ t('records.openDocument') }}
      </NButton>
      <NButton v-else-if="load.data.schema.writable" @click="remove.run()">{{ t('common.delete') }}</NButton>
      <NButton v-if="load.data.schema.writable" type="primary" @click="router.push(`${pathOf(name, id)}/edit`)">
        {{ t('common.edit') }}
      </NButton>
    </template>
    <LoadState v-slot="{ data }" :load>
      <FieldValues class="panel" :fields="data.schema.fields" :value="data.record" :display />
      <p v-if="memberOf(data.record, 'extId')" class="muted">
        {{ t('records.importedKey') }} {{ data.record.extId }}
      </p>
    </LoadState>
  </PageFrame>
</template>
