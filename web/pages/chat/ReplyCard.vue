<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import type { Button, Reply } from '../../../agents/reply.ts';
import type { Exchange } from '../../../server/routes/chat.ts';
import AppLink from '../../components/AppLink.vue';
import DocumentList from '../../components/DocumentList.vue';
import TotalTiles from '../../components/TotalTiles.vue';
import { useAction } from '../../kit/action.ts';
import { bearerToken, download } from '../../kit/api.ts';
import { pageOf } from '../../kit/documents.ts';
import { outbox, send } from './outbox.ts';
import StoredFile from './StoredFile.vue';

const CALL_CODE = /\b((?:[A-Z0-9]+-){4}\d{4,})\b/;

const props = defineProps<{ exchange: Exchange; card: Reply['cards'][number] }>();
const router = useRouter();

/** Every second piece is a call code. */
const pieces = computed(() => props.card.text.split(CALL_CODE));
const isSpent = ({ id, used }: Button): boolean => used || outbox.value.some(({ press }) => press === id);

const use = useAction(async ({ id, label, url }: Button) => {
  if (!url) return send({ text: label, press: id });
  // The path alone, since PUBLIC_URL may not be the address by which this browser came.
  const path = url.slice(new URL(url).origin.length);
  if (path.startsWith('/api/')) return download(path);
  return bearerToken.value ? open(path, '_blank', 'noopener') : router.push(path);
});
</script>

<template>
  <div class="reply">
    <p v-if="card.text" class="text" dir="auto">
      <template v-for="(piece, position) in pieces" :key="position">
        <AppLink v-if="position % 2" class="mono" :to="pageOf(piece)">{{ piece }}</AppLink>
        <template v-else>{{ piece }}</template>
      </template>
    </p>
    <TotalTiles v-if="card.totals?.length" :totals="card.totals" />
    <DocumentList v-if="card.documents?.length" :documents="card.documents" />
    <div v-if="card.files?.length" class="row">
      <StoredFile v-for="file in card.files" :key="file.sha256" :exchange="exchange" :file="file" />
    </div>
    <div v-if="card.buttons.length" class="row buttons">
      <NButton
        v-for="button in card.buttons"
        :key="button.id"
        size="small"
        round
        :disabled="isSpent(button)"
        @click="use.run(button)"
      >
        {{ button.label }}
      </NButton>
    </div>
  </div>
</template>

<style scoped>
.reply {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}

.text {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

.mono {
  font-size: 13px;
  font-weight: 600;
  text-decoration-color: var(--edge);
  text-underline-offset: 3px;
}

.buttons {
  gap: 6px;
}

.buttons > * {
  max-width: 100%;
}
</style>
