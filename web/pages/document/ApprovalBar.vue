<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import BreachList from '../../components/approvals/BreachList.vue';
import DecisionButtons from '../../components/approvals/DecisionButtons.vue';
import ResubmitButton from '../../components/approvals/ResubmitButton.vue';
import { api } from '../../kit/api.ts';
import { instant } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { locale, t } from '../../kit/localizer.ts';

const props = defineProps<{ document: DocumentView }>();
const load = useLoad(() => api.get('/api/documents/:code/approval', { params: { code: props.document.callCode } }), {
  watch: () => props.document,
  live: ['approvals'],
});

const sentence = computed(() => {
  const { approval, requestId, waitingFor = [] } = load.data ?? {};
  if (requestId) return t('approvals.waitsForYou');
  if (waitingFor.length) {
    return t('approvals.waitsFor', {
      names: new Intl.ListFormat(locale.value, { type: 'disjunction' }).format(waitingFor),
    });
  }
  const decided = { name: approval?.by ?? '', at: approval ? instant(approval.at) : '' };
  const sentences: Record<string, string> = {
    approved: t('document.versions.approvedBy', decided),
    rejected: t('document.versions.rejectedBy', decided),
    expired: t('approvals.lapsed'),
    outdated: t('approvals.changedSince', decided),
  };
  return sentences[approval?.status ?? ''];
});
</script>

<template>
  <div v-if="load.data && (sentence || load.data.breaches.length)" class="row panel bar">
    <div class="grow about" role="status">
      <p v-if="sentence">{{ sentence }}</p>
      <p v-if="load.data.approval?.reason" class="reason">
        {{ t('approvals.reasonGiven', { reason: load.data.approval.reason }) }}
      </p>
      <BreachList :messages="load.data.breaches.map(({ message }) => message)" />
    </div>
    <DecisionButtons
      v-if="load.data.requestId"
      :request-id="load.data.requestId"
      :revision="document.revision"
      @settled="load.reload()"
    />
    <ResubmitButton v-else-if="load.data.mayResubmit" :call-code="document.callCode" />
  </div>
</template>

<style scoped>
.bar {
  padding: 12px 16px;
}

.about {
  min-width: 200px;
  overflow-wrap: anywhere;
}

.reason {
  white-space: pre-wrap;
}
</style>
