<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { RouterLink } from 'vue-router';
import IconButton from '../../components/IconButton.vue';
import { pageOf } from '../../kit/documents.ts';
import { t } from '../../kit/localizer.ts';
import { followUploads, hasEnded, type SentFile, sentFiles } from './uploading.ts';

followUploads();

const failureOf = ({ refusal, upload }: SentFile): string | null => refusal ?? upload?.error ?? null;

function stateOf({ upload }: SentFile): string {
  if (!upload) return t('documents.upload.sending');
  if (upload.status !== 'done') return t('documents.upload.reading');
  if (upload.outcome === 'sameFile') return t('documents.upload.sameFile');
  if (upload.outcome === 'lookalike') return t('documents.upload.lookalike');
  return t(upload.unread ? 'documents.upload.unread' : 'documents.upload.filed');
}

function dismiss(): void {
  sentFiles.value = sentFiles.value.filter((sent) => !hasEnded(sent));
}
</script>

<template>
  <section v-if="sentFiles.length" class="panel uploads" :aria-label="t('documents.uploads')">
    <ul class="bare-list grow" aria-live="polite">
      <li v-for="(sent, at) in sentFiles" :key="at" class="row">
        <strong>{{ sent.name }}</strong>
        <span v-if="failureOf(sent)" class="failure">{{ failureOf(sent) }}</span>
        <span v-else class="muted">{{ stateOf(sent) }}</span>
        <RouterLink v-if="sent.upload?.callCode" class="mono" :to="pageOf(sent.upload.callCode)">
          {{ sent.upload.callCode }}
        </RouterLink>
      </li>
    </ul>
    <IconButton
      v-if="sentFiles.some(hasEnded)"
      size="small"
      :icon="X"
      :label="t('documents.upload.dismiss')"
      @click="dismiss"
    />
  </section>
</template>

<style scoped>
.uploads {
  display: flex;
  align-items: flex-start;
  padding-block: 10px;
}

li {
  gap: 0 10px;
  padding-block: 4px;
  overflow-wrap: anywhere;
}

strong {
  font-weight: 600;
}

.failure {
  color: var(--danger);
}
</style>
