<script setup lang="ts">
import { BookmarkPlus, Trash2 } from 'lucide-vue-next';
import { NButton, NInput } from 'naive-ui';
import { computed, ref } from 'vue';
import type { SavedView } from '../../../src/people/saved-views.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import IconButton from '../../components/IconButton.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import type { Criteria } from './criteria.ts';

const props = defineProps<{ criteria: Criteria }>();
const views = useLoad(async () => (await api.get('/api/me/views')).views);
const naming = ref(false);
const name = ref('');

const keyOf = (query: object): string => JSON.stringify(Object.entries(query).sort());
const shown = computed(() => views.data?.find(({ query }) => keyOf(query) === keyOf(props.criteria.address)));
const canSave = computed(() => !shown.value && Object.keys(props.criteria.address).length > 0);

const save = useAction(async () => {
  await api.post('/api/me/views', { body: { name: name.value, query: props.criteria.address as SavedView['query'] } });
  await views.reload();
  naming.value = false;
  name.value = '';
});
const remove = useAction(({ id }: SavedView) =>
  api.delete('/api/me/views/:id', { params: { id } }).finally(views.reload),
);
</script>

<template>
  <section v-if="views.data?.length || canSave" class="row views" :aria-label="t('documents.views')">
    <NButton
      v-for="view in views.data"
      :key="view.id"
      class="view"
      round
      size="small"
      :type="view === shown ? 'primary' : 'default'"
      :aria-pressed="view === shown"
      @click="$router.push({ query: view === shown ? {} : view.query })"
    >
      <span class="clip">{{ view.name }}</span>
    </NButton>
    <IconButton
      v-if="shown"
      size="small"
      :icon="Trash2"
      :label="t('documents.views.delete', { name: shown.name })"
      @click="remove.run(shown)"
    />
    <NButton v-if="canSave" quaternary size="small" type="primary" @click="naming = true">
      <template #icon><BookmarkPlus :size="16" aria-hidden="true" /></template>
      {{ t('documents.views.save') }}
    </NButton>
  </section>
  <FormDialog
    v-model:show="naming"
    :title="t('documents.views.save')"
    :submit-label="t('common.save')"
    :busy="save.busy"
    @submit="save.run()"
  >
    <FormField :label="t('common.name')" :hint="t('documents.views.hint')">
      <NInput v-model:value="name" placeholder="" :maxlength="60" :input-props="{ required: true }" />
    </FormField>
  </FormDialog>
</template>

<style scoped>
.views {
  gap: 6px;
}

.view {
  max-width: 100%;
}

.clip {
  line-height: 1.4;
}
</style>
