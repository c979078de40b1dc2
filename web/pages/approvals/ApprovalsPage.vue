<script setup lang="ts">
import { Stamp } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import ApprovalList from '../../components/approvals/ApprovalList.vue';
import EmptyState from '../../components/EmptyState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import EndedList from './EndedList.vue';
import WaitingClaims from './WaitingClaims.vue';

const rejected = (cursor: string | null) =>
  api.get('/api/documents', { query: { approval: 'rejected', person: 'me', cursor, limit: 20 } });
const overlooked = (cursor: string | null) => api.get('/api/overlooked-approvals', { query: { cursor } });
const dismiss = useAction((code: string) => api.delete('/api/overlooked-approvals/:code', { params: { code } }));
</script>

<template>
  <PageFrame :title="t('shell.menu.approvals')">
    <template v-if="hasRole('admin')" #actions>
      <NButton @click="$router.push('/admin/policy')">{{ t('approvals.setPolicy') }}</NButton>
    </template>
    <ApprovalList v-slot="{ waiting: { approvals, claims } }">
      <WaitingClaims :claims />
      <EmptyState v-if="!approvals.length && !claims.length" class="panel" :icon="Stamp" :title="t('approvals.none')" />
    </ApprovalList>
    <EndedList :title="t('approvals.yourRejected')" :hint="t('approvals.yourRejectedHint')" :load="rejected" />
    <EndedList
      v-slot="{ document }"
      :title="t('approvals.outdated')"
      :hint="t('approvals.outdatedHint')"
      :load="overlooked"
    >
      <NButton v-if="hasRole('manager')" :disabled="dismiss.busy" @click="dismiss.run(document.callCode)">
        {{ t('approvals.dismiss') }}
      </NButton>
    </EndedList>
  </PageFrame>
</template>
