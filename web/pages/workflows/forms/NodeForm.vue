<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { EditorStep } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import { KINDS } from '../node-kinds.ts';
import ApprovalForm from './ApprovalForm.vue';
import CodeForm from './CodeForm.vue';
import ConditionForm from './ConditionForm.vue';
import EndForm from './EndForm.vue';
import NotifyForm from './NotifyForm.vue';
import RecordsForm from './RecordsForm.vue';
import SwitchForm from './SwitchForm.vue';
import ToolForm from './ToolForm.vue';
import TriggerForm from './TriggerForm.vue';

const FORMS = {
  trigger: TriggerForm,
  conditional: ConditionForm,
  approval: ApprovalForm,
  notify: NotifyForm,
  db_access: RecordsForm,
  tool: ToolForm,
  custom_code: CodeForm,
  terminator: EndForm,
};

/** The one form of both editors. It changes the node's `data` in place. */
const { node } = defineProps<{ node: EditorStep; branches: string[] }>();
const emit = defineEmits<{ dropCase: [value: string] }>();
const editing = useEditing();
const data = computed(() => node.data);
</script>

<template>
  <div class="stack">
    <FormField :label="t('workflows.node.label')">
      <NInput v-model:value="data.label" :placeholder="t(KINDS[node.type].name)" :maxlength="120" />
    </FormField>
    <SwitchForm
      v-if="node.type === 'switch'"
      :model-value="data"
      :branches="branches"
      @drop-case="emit('dropCase', $event)"
    />
    <component :is="FORMS[node.type]" v-else :model-value="data" />
    <p v-for="problem in editing.warningsAt(node.id)" :key="problem" class="problem">{{ problem }}</p>
  </div>
</template>

<style scoped>
.problem {
  padding: 8px 10px;
  border-radius: 8px;
  background: var(--warning-soft);
  color: var(--warning);
  font-size: 13px;
  overflow-wrap: anywhere;
}

.problem::first-letter {
  text-transform: uppercase;
}
</style>
