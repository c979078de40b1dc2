<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive } from 'vue';
import { useRouter } from 'vue-router';
import type { ClaimView } from '../../../src/claims/view.ts';
import RejectDialog from '../../components/approvals/RejectDialog.vue';
import CommentThread from '../../components/comments/CommentThread.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { nameOf } from '../../kit/documents.ts';
import { day, instant, moneyList } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';
import ClaimActions from './ClaimActions.vue';
import ClaimLines from './ClaimLines.vue';
import ClaimStatusTag from './ClaimStatusTag.vue';
import { ACTION_LABELS } from './labels.ts';

const props = defineProps<{ id: string }>();
const router = useRouter();
const params = computed(() => ({ id: props.id }));
const load = useLoad(() => api.get('/api/claims/:id', { params: params.value }), {
  subject: () => props.id,
  live: ['approvals', 'documents'],
});
const rejecting = reactive({ show: false, name: '', callCodes: [] as string[] });

const standing = computed(() => {
  const { status, approvers = [], paidOn, reason } = load.data ?? {};
  if (status === 'submitted')
    return approvers.length ? t('claims.waitsFor', { names: approvers.join(', ') }) : t('claims.noApprover');
  return paidOn
    ? t('claims.paidOn', { day: day(paidOn) })
    : reason
      ? t('approvals.reasonGiven', { reason })
      : undefined;
});

function show(claim: ClaimView): void {
  if (claim.id === props.id) load.data = claim;
  else router.push(`/claims/${claim.id}`);
}

function askWhy(line?: ClaimView['lines'][number]): void {
  const name = line?.document ? nameOf(line.document) : (line?.callCode ?? load.data?.title);
  Object.assign(rejecting, { show: true, name, callCodes: line ? [line.callCode] : [] });
}

const reject = useAction(async (reason: string) => {
  const body = { decision: 'rejected', reason, callCodes: rejecting.callCodes, revision: load.data?.revision } as const;
  show(await api.post('/api/claims/:id/decision', { params: params.value, body }));
  rejecting.show = false;
});
const resubmit = useAction(async (callCode: string) =>
  show(await api.post('/api/claims/:id/resubmit', { params: params.value, body: { callCodes: [callCode] } })),
);
</script>

<template>
  <PageFrame :title="load.data?.title ?? t('claims.title')" back="/claims">
    <template v-if="load.data" #subtitle>
      <div class="row muted">{{ load.data.owner }}<ClaimStatusTag :status="load.data.status" /></div>
    </template>
    <template v-if="load.data" #actions
      ><ClaimActions :claim="load.data" @changed="show" @reject="askWhy()" /></template
    >
    <LoadState v-slot="{ data }" :load>
      <SectionPanel
        :title="`${moneyList(data.totals)} · ${t('claims.count', { count: data.lines.length })}`"
        :hint="standing"
      >
        <ClaimLines v-slot="{ line }" :lines="data.lines">
          <NButton v-if="data.may.decide && data.lines.length > 1" size="small" @click="askWhy(line)">
            {{ t('claims.rejectLine') }}
          </NButton>
        </ClaimLines>
      </SectionPanel>
      <SectionPanel
        v-if="data.rejectedLines.length"
        :title="t('claims.rejectedLines')"
        :hint="t('claims.rejectedHint')"
      >
        <ClaimLines v-slot="{ line }" :lines="data.rejectedLines">
          <span>{{ [line.by, line.reason].filter(Boolean).join(': ') }}</span>
          <NButton
            v-if="line.open && data.ownerId === me?.id"
            size="small"
            :loading="resubmit.busy"
            @click="resubmit.run(line.callCode)"
          >
            {{ t('approvals.resubmit') }}
          </NButton>
        </ClaimLines>
      </SectionPanel>
      <CommentThread kind="claim" :subject-id="data.id" />
      <SectionPanel :title="t('claims.history')">
        <ol class="bare-list stack history">
          <li v-for="(entry, position) in data.history" :key="position">
            {{ t(ACTION_LABELS[entry.action]) }}<template v-if="entry.reason">: {{ entry.reason }}</template>
            <span class="muted"> · {{ [entry.by, instant(entry.at)].filter(Boolean).join(', ') }}</span>
          </li>
        </ol>
      </SectionPanel>
      <RejectDialog
        v-model:show="rejecting.show"
        :title="t('claims.rejectQuestion', { name: rejecting.name })"
        :hint="t('claims.reasonHint', { owner: data.owner })"
        :busy="reject.busy"
        @reject="reject.run($event)"
      />
    </LoadState>
  </PageFrame>
</template>

<style scoped>
.history {
  gap: 6px;
  overflow-wrap: anywhere;
}
</style>
