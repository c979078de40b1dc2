<script setup lang="ts">
import { Stamp } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import ApprovalList from '../../components/approvals/ApprovalList.vue';
import EmptyState from '../../components/EmptyState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import EndedList from './EndedList.vue';
import WaitingClaims from './WaitingClaims.vue';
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
    <EndedList
      :title="t('approvals.yourRejected')"
      :hint="t('approvals.yourRejectedHint')"
      :filter="{ approval: 'rejected', person: 'me' }"
    />
    <EndedList
      :title="t('approvals.outdated')"
      :hint="t('approvals.outdatedHint')"
      :filter="{ approval: 'outdated' }"
    />
  </PageFrame>
</template>
