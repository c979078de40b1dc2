<script setup lang="ts">
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import CommentThread from '../../components/comments/CommentThread.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import StatusTags from '../../components/StatusTags.vue';
import { api } from '../../kit/api.ts';
import { nameOf } from '../../kit/documents.ts';
import { dayOfInstant, instant } from '../../kit/format.ts';
import { onLive } from '../../kit/live.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import ApprovalBar from './ApprovalBar.vue';
import ClaimBar from './ClaimBar.vue';
import CountingBar from './CountingBar.vue';
import DocumentActions from './DocumentActions.vue';
import DocumentFields from './DocumentFields.vue';
import DocumentRelations from './DocumentRelations.vue';
import PurchasePanel from './PurchasePanel.vue';
import VersionList from './VersionList.vue';

const props = defineProps<{ code: string }>();
const load = useLoad(() => api.get('/api/documents/:code', { params: { code: props.code } }), {
  subject: () => props.code,
  live: [],
});

/** The table as it was left, with its search and filters. */
const tablePath = String(history.state?.back).startsWith('/documents?') ? history.state.back : '/documents';

function show(document: DocumentDetail): void {
  if (document.callCode === load.data?.callCode) load.data = document;
}

onLive('documents', ({ callCodes }) => callCodes.includes(load.data?.callCode ?? '') && load.reload());
</script>

<template>
  <PageFrame :title="load.data ? nameOf(load.data) : code" :back="tablePath">
    <template v-if="load.data" #subtitle>
      <div class="row muted facts">
        <span class="mono code">{{ load.data.callCode }}</span>
        <span>{{ t('document.filedBy') }} {{ load.data.ownerName }}, {{ dayOfInstant(load.data.filedAt) }}</span>
        <StatusTags :document="load.data" />
      </div>
    </template>
    <template v-if="load.data && !load.data.erased" #actions
      ><DocumentActions :document="load.data" @changed="show" /></template
    >
    <LoadState v-slot="{ data }" :load>
      <p v-if="data.erased" class="panel">
        {{ t('document.erase.marker', { ...data.erased, at: instant(data.erased.at) }) }}
      </p>
      <template v-else>
        <ApprovalBar :document="data" />
        <CountingBar v-if="!data.maybeSameAs" :document="data" @changed="show" />
        <ClaimBar :document="data" />
        <DocumentFields :document="data" @changed="show" />
        <CommentThread kind="document" :subject-id="data.callCode" />
        <PurchasePanel :document="data" />
        <DocumentRelations :document="data" />
        <VersionList :document="data" @changed="show" />
      </template>
    </LoadState>
  </PageFrame>
</template>

<style scoped>
.facts {
  gap: 2px 12px;
  font-size: 13px;
}

.code {
  user-select: all;
}
</style>
