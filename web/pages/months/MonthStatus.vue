<script setup lang="ts">
import { Download, Lock, LockOpen } from 'lucide-vue-next';
import { NButton, NInput } from 'naive-ui';
import { computed, ref } from 'vue';
import type { MonthView } from '../../../src/months/view.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { downloadExport } from '../../kit/exports.ts';
import { t } from '../../kit/localizer.ts';
import { nameOfMonth } from './calendar.ts';

const props = defineProps<{ view: MonthView }>();
const emit = defineEmits<{ changed: [MonthView] }>();
const params = computed(() => ({ month: props.view.month }));
const isClosed = computed(() => props.view.status === 'closed');
const force = computed(() => props.view.todo.length > 0);
const asking = ref(false);
const reason = ref('');

const change = useAction(async () => {
  const changed = isClosed.value
    ? await api.post('/api/months/:month/reopen', { params: params.value, body: { reason: reason.value } })
    : await api.post('/api/months/:month/close', { params: params.value, body: { force: force.value } });
  [asking.value, reason.value] = [false, ''];
  emit('changed', changed);
});
const pack = useAction(async () =>
  downloadExport(await api.post('/api/months/:month/package', { params: params.value })),
);
</script>

<template>
  <div class="row panel status">
    <p class="row grow" role="status">
      <component :is="isClosed ? Lock : LockOpen" :size="18" aria-hidden="true" />
      <strong>{{ t(isClosed ? 'months.isClosed' : force ? 'months.isOpen' : 'months.isReady') }}</strong>
    </p>
    <div class="row">
      <NButton :type="isClosed ? 'primary' : 'default'" :loading="pack.busy" @click="pack.run()">
        <template #icon><Download :size="16" aria-hidden="true" /></template>
        {{ t('months.package') }}
      </NButton>
      <NButton :type="isClosed ? 'default' : 'primary'" @click="asking = true">
        {{ t(isClosed ? 'months.reopen' : 'months.close') }}
      </NButton>
    </div>
    <FormDialog
      v-model:show="asking"
      :title="t(isClosed ? 'months.reopenTitle' : 'months.closeTitle', { month: nameOfMonth(view.month) })"
      :submit-label="t(isClosed ? 'months.reopen' : force ? 'months.closeAnyway' : 'months.close')"
      :busy="change.busy"
      :disabled="isClosed && !reason.trim()"
      @submit="change.run()"
    >
      <FormField v-if="isClosed" :label="t('months.reason')" :hint="t('months.reasonHint')">
        <NInput v-model:value="reason" :maxlength="250" placeholder="" />
      </FormField>
      <template v-else>
        <p>{{ t('months.closeHint') }}</p>
        <div v-if="force" class="notice">
          <strong>{{ t('months.toDo') }}</strong>
          <p v-for="item in view.todo" :key="item.text">{{ item.text }}</p>
        </div>
      </template>
    </FormDialog>
  </div>
</template>

<style scoped>
.status {
  flex-wrap: wrap;
  padding: 14px 16px;
}
.status > p {
  flex-basis: 200px;
  flex-wrap: nowrap;
}
@media (max-width: 760px) {
  .status > div,
  .status button {
    flex-grow: 1;
  }
}
</style>
