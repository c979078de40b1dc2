<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { useRouter } from 'vue-router';
import EmptyState from '../../components/EmptyState.vue';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import MoreButton from '../../components/MoreButton.vue';
import PageFrame from '../../components/PageFrame.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { dayOfInstant, instant } from '../../kit/format.ts';
import { say, t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';
import { fetchRecord, memberOf, pathOf, titleOf } from './records.ts';

const props = defineProps<{ name: string }>();
const [router, confirm] = [useRouter(), useConfirm()];

const pages = usePages(
  async (cursor) => {
    const [{ schema }, { deleted, next }] = await Promise.all([
      fetchRecord(props.name),
      api.get('/api/deleted-records/:schema', { params: { schema: props.name }, query: { cursor } }),
    ]);
    return { schema, next, items: deleted.map((one) => ({ ...one, title: titleOf(schema, one.record) })) };
  },
  { subject: () => props.name },
);

const restore = useAction(async (id: string, primaryKey: string) => {
  const record = await api.post('/api/deleted-records/:schema/:id/restore', { params: { schema: props.name, id } });
  await router.push(pathOf(props.name, memberOf(record, primaryKey)));
});

const purge = useAction(async (id: string, title: string) => {
  const question = {
    title: t('records.delete.title', { title }),
    text: t('records.purge.text'),
    yes: t('records.purge'),
  };
  if (!(await confirm(question))) return;
  await api.delete('/api/deleted-records/:schema/:id', { params: { schema: props.name, id } }).finally(pages.reload);
});
</script>

<template>
  <PageFrame :title="t('records.deleted')" :subtitle="pages.data && say(pages.data.schema.label)" :back="pathOf(name)">
    <LoadState v-slot="{ data }" :load="pages">
      <ul v-if="data.items.length" class="deleted panel">
        <ItemRow
          v-for="{ id, title, deletedBy, deletedAt, keptUntil } in data.items"
          :key="id"
          :icon="Trash2"
          :title
          :detail="t('records.deletedBy', { name: deletedBy, at: instant(deletedAt), until: dayOfInstant(keptUntil) })"
        >
          <div class="row">
            <NButton size="small" @click="purge.run(id, title)">{{ t('records.purge') }}</NButton>
            <NButton size="small" type="primary" @click="restore.run(id, data.schema.primaryKey)">
              {{ t('records.restore') }}
            </NButton>
          </div>
        </ItemRow>
      </ul>
      <EmptyState
        v-else
        class="panel"
        :icon="Trash2"
        :title="t('records.noneDeleted')"
        :hint="t('records.delete.text')"
      />
      <MoreButton :pages />
    </LoadState>
  </PageFrame>
</template>

<style scoped>
.deleted {
  margin: 0;
  list-style: none;
}
</style>
