<script setup lang="ts">
import { Link2, Plus, Unlink } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { defineAsyncComponent, ref } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import type { Relation } from '../../../src/search/relations.ts';
import DocumentCard from '../../components/DocumentCard.vue';
import EmptyState from '../../components/EmptyState.vue';
import IconButton from '../../components/IconButton.vue';
import LoadState from '../../components/LoadState.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import LinkDialog from './LinkDialog.vue';
import { BACKLINK_NAMES, EDGE_NAMES } from './links.ts';

const RelationGraph = defineAsyncComponent(() => import('./RelationGraph.vue'));

const props = defineProps<{ document: DocumentView }>();
const adding = ref(false);
const links = useLoad(() => api.get('/api/documents/:code/links', { params: { code: props.document.callCode } }), {
  live: ['documents'],
});

/** The other document's revision that a link points at, unless it is the newest. */
function earlierRevision({ direction, from, to, document }: Relation): string | undefined {
  const revision = (direction === 'out' ? to : from)?.split(':')[1];
  return revision === String(document.revision) ? undefined : revision;
}

const remove = useAction(async ({ type, direction, document }: Relation) => {
  const [own, other] = [props.document.callCode, document.callCode];
  const [from, to] = direction === 'out' ? [own, other] : [other, own];
  await api.delete('/api/documents/:code/links/:to', { params: { code: from, to }, query: { type } });
  await links.reload();
});
</script>

<template>
  <div class="relations">
    <section class="panel" aria-labelledby="links">
      <div class="row">
        <h2 id="links" class="grow">{{ t('document.links.title') }}</h2>
        <NButton size="small" @click="adding = true">
          <template #icon><Plus :size="16" aria-hidden="true" /></template>
          {{ t('document.links.add') }}
        </NButton>
      </div>
      <LoadState v-slot="{ data }" :load="links">
        <ul v-if="data.links.length" class="bare-list">
          <li v-for="link in data.links" :key="`${link.direction} ${link.type} ${link.document.callCode}`">
            <div class="row">
              <p class="grow">
                {{ t((link.direction === 'out' ? EDGE_NAMES : BACKLINK_NAMES)[link.type]) }}
                <span v-if="earlierRevision(link)" class="muted"
                  >· {{ t('document.versions.revision') }} {{ earlierRevision(link) }}</span
                >
                <span v-if="link.comment" class="muted">· {{ link.comment }}</span>
              </p>
              <IconButton size="small" :icon="Unlink" :label="t('document.links.remove')" @click="remove.run(link)" />
            </div>
            <DocumentCard class="other" :document="link.document" />
          </li>
        </ul>
        <EmptyState v-else :icon="Link2" :title="t('document.links.empty')" :hint="t('document.links.emptyHint')" />
      </LoadState>
    </section>
    <RelationGraph :call-code="document.callCode" />
    <LinkDialog v-model:show="adding" :call-code="document.callCode" @linked="links.reload()" />
  </div>
</template>

<style scoped>
.relations {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: 16px;
}

li {
  margin-top: 12px;
  overflow-wrap: anywhere;
}

.other {
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

@media (max-width: 1000px) {
  .relations {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
