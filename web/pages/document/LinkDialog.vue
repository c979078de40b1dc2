<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { computed, reactive, toRef } from 'vue';
import type { LinkType } from '../../../src/platform/graph/graph.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useDocumentOptions } from '../../kit/document-options.ts';
import { t } from '../../kit/localizer.ts';
import { BACKLINK_NAMES, EDGE_NAMES } from './links.ts';

const props = defineProps<{ callCode: string }>();
const emit = defineEmits<{ linked: [] }>();
const show = defineModel<boolean>('show', { required: true });

const blank = () => ({ type: 'REFERS_TO' as LinkType, to: null as string | null, comment: '', search: '' });
const form = reactive(blank());
const types = computed(() =>
  (Object.keys(BACKLINK_NAMES) as LinkType[]).map((value) => ({ value, label: t(EDGE_NAMES[value]) })),
);

const found = useDocumentOptions(toRef(form, 'search'), () => show.value);
const candidates = computed(() => found.data?.filter(({ value }) => value !== props.callCode));

const link = useAction(async () => {
  const { type, to, comment } = form;
  if (!to) return;
  await api.post('/api/documents/:code/links', { params: { code: props.callCode }, body: { type, to, comment } });
  Object.assign(form, blank());
  show.value = false;
  emit('linked');
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="t('document.links.add')"
    :submit-label="t('document.links.submit')"
    :busy="link.busy"
    :disabled="!form.to"
    @submit="link.run()"
  >
    <FormField
      :label="t('document.links.thisDocument')"
      :hint="form.type === 'SUPERSEDES' ? t('document.links.replaceHint') : ''"
    >
      <NSelect v-model:value="form.type" :options="types" />
    </FormField>
    <FormField :label="t('document.links.other')">
      <NSelect
        v-model:value="form.to"
        filterable
        remote
        :options="candidates"
        :placeholder="t('document.links.search')"
        @search="form.search = $event"
      />
    </FormField>
    <FormField :label="t('document.links.comment')"><NInput v-model:value="form.comment" placeholder="" /></FormField>
  </FormDialog>
</template>
