<script setup lang="ts">
import { NButton } from 'naive-ui';
import { RouterLink } from 'vue-router';
import type { ApprovalView } from '../../../server/routes/workflow-approvals.ts';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { instant, money } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';

const waiting = useLoad(() => api.get('/api/approvals'), {
  live: ['unread', 'documents'],
});

const deciding = useAction(({ id, document }: ApprovalView, decision: 'approved' | 'rejected') =>
  api
    .post('/api/approvals/:id', { params: { id }, body: { decision, revision: document?.revision } })
    .finally(waiting.reload),
);

function summaryOf({ vendor, title, total, currency }: NonNullable<ApprovalView['document']>): string {
  return [vendor ?? title, total && currency && money(total, currency)].filter(Boolean).join(' · ');
}
</script>

<template>
  <section v-if="waiting.data?.approvals.length" class="panel stack">
    <h2>{{ t('workflows.approvals.title') }}</h2>
    <div v-for="approval in waiting.data.approvals" :key="approval.id" class="row">
      <div class="about">
        <p>{{ approval.message }}</p>
        <RouterLink v-if="approval.document" :to="`/documents/${approval.document.callCode}`">
          {{ summaryOf(approval.document) }}
        </RouterLink>
        <p class="muted until">
          {{ t('workflows.approvals.openUntil') }} {{ instant(approval.expiresAt) }}
        </p>
      </div>
      <NButton type="primary" @click="deciding.run(approval, 'approved')">
        {{ t('workflows.approve') }}
      </NButton>
      <NButton @click="deciding.run(approval, 'rejected')">{{ t('workflows.reject') }}</NButton>
    </div>
  </section>
</template>

<style scoped>
.about {
  flex: 1 1 300px;
  min-width: 0;
  overflow-wrap: anywhere;
}

.until {
  font-size: 13px;
}
</style>
