<script setup lang="ts">
import { computed } from 'vue';
import LoadState from '../../../components/LoadState.vue';
import PageFrame from '../../../components/PageFrame.vue';
import { useLoad } from '../../../kit/load.ts';
import { say, t } from '../../../kit/localizer.ts';
import { fetchRecord, pathOf, titleOf } from '../records.ts';
import RecordForm from './RecordForm.vue';

/** Without an id, the form creates. */
const props = defineProps<{ name: string; id?: string }>();
const back = computed(() => pathOf(props.name, props.id));
const load = useLoad(async () => ({ id: props.id, ...(await fetchRecord(props.name, props.id)) }), { watch: back });

const title = computed(() => {
  if (props.id === undefined) return t('records.newRecord');
  const subject = load.data ? titleOf(load.data.schema, load.data.record) : props.id;
  return t('records.editNamed', { name: subject });
});
</script>

<template>
  <PageFrame :title :subtitle="load.data && say(load.data.schema.label)" :back>
    <LoadState v-slot="{ data }" :load>
      <RecordForm :key="pathOf(data.schema.name, data.id)" v-bind="data" />
    </LoadState>
  </PageFrame>
</template>
