<script setup lang="ts">
import { NInput, useMessage } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import type { Department } from '../../../src/people/departments.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import OptionPicker from '../../components/OptionPicker.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { changedFields } from '../../kit/drafts.ts';
import { t } from '../../kit/localizer.ts';
import { type Organisation, pathTo } from './organisation.ts';

/** With no `department`, it adds one. */
const props = defineProps<{ department: Department | null; office: Organisation }>();
const emit = defineEmits<{ changed: [] }>();
const show = defineModel<boolean>('show', { required: true });
const toast = useMessage();

const draft = ref<Pick<Department, 'name' | 'parentId'>>({ name: '', parentId: null });
const parentLabel = computed(() => t('admin.departments.parent'));
const codeHint = computed(() => {
  const code = props.department?.code;
  return code && t('admin.departments.codeStays', { code });
});

watch(show, (isShown) => {
  if (isShown) draft.value = { name: props.department?.name ?? '', parentId: props.department?.parentId ?? null };
});

async function add(): Promise<void> {
  const { id } = await api.post('/api/admin/departments', { body: draft.value });
  const known = pathTo(props.office, id);
  if (known) toast.info(t('admin.departments.exists', { name: known }));
}

const save = useAction(async () => {
  const { department } = props;
  if (department)
    await api.patch('/api/admin/departments/:id', {
      params: { id: department.id },
      body: changedFields(draft.value, department),
    });
  else await add();
  show.value = false;
  emit('changed');
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="department?.name ?? t('admin.departments.add')"
    :submit-label="t('common.save')"
    :busy="save.busy"
    @submit="save.run()"
  >
    <FormField :label="t('common.name')" :hint="codeHint">
      <NInput v-model:value="draft.name" placeholder="" :maxlength="120" :input-props="{ required: true }" />
    </FormField>
    <FormField :label="parentLabel">
      <OptionPicker
        v-model="draft.parentId"
        source="departments"
        clearable
        :title="parentLabel"
        :placeholder="t('admin.departments.noParent')"
      />
    </FormField>
  </FormDialog>
</template>
