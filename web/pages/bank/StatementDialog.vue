<script setup lang="ts">
import { NAlert, NAutoComplete, NRadio, NRadioGroup, useMessage } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import type { AccountView } from '../../../src/bank/account.ts';
import type { StatementNeeds } from '../../../src/bank/imports/refusal.ts';
import FileField from '../../components/FileField.vue';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { ApiError, api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ accounts: AccountView[]; waiting: string | null }>();
const show = defineModel<boolean>('show', { required: true });
const toast = useMessage();

const file = ref<File>();
const account = ref('');
/** The field gets the focus as the dialog opens, which is too early to list the accounts. */
const isBrowsing = ref(false);
const choice = ref('');
/** What the statement needs before it can go on. */
const open = ref<(Partial<StatementNeeds> & { message?: string }) | null>(null);
const question = computed(() => open.value?.questions?.[0]);
const isReady = computed(() => {
  if (!open.value) return file.value !== undefined;
  return { account: account.value.trim() !== '', layout: choice.value !== '', force: true, format: false }[
    open.value.needs ?? 'force'
  ];
});

function send() {
  const named = { account: account.value.trim() || undefined };
  const id = open.value?.statementId;
  if (!id) return api.upload('/api/bank/statements', { body: { ...named, file: file.value as File } });
  const body = {
    ...named,
    ...(question.value && { [question.value.key]: choice.value }),
    force: open.value?.needs === 'force',
  };
  return api.post('/api/bank/statements/:id/answers', { params: { id }, body });
}

const submit = useAction(async () => {
  try {
    const { added, known, late } = await send();
    toast.success([t('bank.added', { count: added }), known ? t('bank.known', { count: known }) : ''].join(' '));
    if (late) toast.warning(t('bank.late', { count: late }), { duration: 10_000, closable: true });
    show.value = false;
  } catch (error) {
    if (!(error instanceof ApiError) || !error.details.needs) throw error;
    open.value = { ...error.details, message: error.message };
    choice.value = '';
  }
});

watch(show, (isShown) => {
  if (!isShown) return;
  [file.value, account.value, isBrowsing.value] = [undefined, '', false];
  open.value = props.waiting ? { statementId: props.waiting } : null;
  if (props.waiting) void submit.run();
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="t('bank.import')"
    :submit-label="t(open?.needs === 'force' ? 'bank.importAnyway' : 'bank.importIt')"
    :busy="submit.busy"
    :disabled="!isReady"
    @submit="submit.run()"
  >
    <FileField v-if="!open" :label="t('bank.file')" :hint="t('bank.formats')" :chosen="file" @choose="file = $event" />
    <NAlert v-else-if="open.message && !question" type="warning" :bordered="false">{{ open.message }}</NAlert>
    <FormField v-if="!open || open.needs === 'account'" :label="t('bank.account')" :hint="t('bank.accountHint')">
      <NAutoComplete
        :value="account"
        :options="accounts.map(({ name }) => name).filter((name) => name.toLowerCase().includes(account.toLowerCase()))"
        :get-show="(typed) => isBrowsing || typed !== ''"
        placeholder=""
        @click="isBrowsing = true"
        @update:value="account = $event ?? ''"
      />
    </FormField>
    <template v-if="question && open?.preview">
      <pre
        class="mono preview"
      >{{ [open.preview.headings, ...open.preview.rows].map((row) => row.join(' | ')).join('\n').trim() }}</pre>
      <strong>{{ question.asks }}</strong>
      <NRadioGroup v-model:value="choice" name="choice" class="stack">
        <NRadio v-for="{ value, label } in question.choices" :key="value" :value>{{ label }}</NRadio>
      </NRadioGroup>
      <p class="muted">{{ t('bank.remembered') }}</p>
    </template>
  </FormDialog>
</template>

<style scoped>
.preview {
  margin: 0;
  padding: 12px;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  border-radius: 8px;
  background: var(--sunken);
}
</style>
