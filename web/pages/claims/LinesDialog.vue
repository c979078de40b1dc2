<script setup lang="ts">
import { NButton, NCheckbox, NCheckboxGroup, NInput } from 'naive-ui';
import { computed, ref } from 'vue';
import type { ClaimView } from '../../../src/claims/view.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import LoadState from '../../components/LoadState.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { nameOf, totalOf } from '../../kit/documents.ts';
import { day } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';

/** Without a claim, it makes one. */
const props = defineProps<{ claim?: ClaimView }>();
const emit = defineEmits<{ saved: [ClaimView] }>();
const show = defineModel<boolean>('show', { required: true });
const title = ref('');
const callCodes = ref<string[]>([]);

const load = useLoad(
  async () => {
    if (!show.value) return undefined;
    const { claim } = props;
    title.value = claim?.title ?? '';
    const { documents } = await api.get('/api/claimable');
    callCodes.value = claim?.callCodes ?? documents.map(({ callCode }) => callCode);
    return [...(claim?.lines.flatMap(({ document }) => document ?? []) ?? []), ...documents];
  },
  { watch: show },
);
const tags = computed(() => [...new Set(load.data?.flatMap((document) => document.tags))]);

function chooseTag(tag: string): void {
  callCodes.value = load.data?.flatMap((document) => (document.tags.includes(tag) ? document.callCode : [])) ?? [];
  title.value ||= tag;
}

const save = useAction(async () => {
  const body = { title: title.value, callCodes: callCodes.value };
  const saved = await (props.claim
    ? api.patch('/api/claims/:id', { params: { id: props.claim.id }, body })
    : api.post('/api/claims', { body }));
  show.value = false;
  emit('saved', saved);
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="t(claim ? 'claims.change' : 'claims.new')"
    :submit-label="t('common.save')"
    :busy="save.busy"
    :disabled="!callCodes.length"
    @submit="save.run()"
  >
    <FormField :label="t('fields.title')">
      <NInput
        v-model:value="title"
        :placeholder="t('claims.titleExample')"
        :maxlength="200"
        :input-props="{ required: true }"
      />
    </FormField>
    <LoadState v-slot="{ data }" :load>
      <div v-if="tags.length" class="row">
        <NButton v-for="tag in tags" :key="tag" size="small" round @click="chooseTag(tag)">#{{ tag }}</NButton>
      </div>
      <NCheckboxGroup v-model:value="callCodes" class="stack expenses" :aria-label="t('claims.expenses')">
        <NCheckbox v-for="document in data" :key="document.callCode" :value="document.callCode">
          {{ nameOf(document) }} · <strong>{{ totalOf(document) }}</strong>
          <span v-if="document.date" class="muted"> · {{ day(document.date) }}</span>
        </NCheckbox>
      </NCheckboxGroup>
      <p class="muted">{{ t(data?.length ? 'claims.onlyOwnMoney' : 'claims.nothingToClaim') }}</p>
    </LoadState>
  </FormDialog>
</template>

<style scoped>
.expenses {
  gap: 10px;
  max-height: 45dvh;
  overflow-y: auto;
}
</style>
