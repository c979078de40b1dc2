<script setup lang="ts">
import { Download, Undo2 } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import type { VersionView } from '../../../src/documents/history.ts';
import IconButton from '../../components/IconButton.vue';
import { useAction } from '../../kit/action.ts';
import { download, urlOf } from '../../kit/api.ts';
import { undo } from '../../kit/documents.ts';
import { instant } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';
import { canUndo, differencesIn } from './changes.ts';

const props = defineProps<{ document: DocumentDetail }>();
const emit = defineEmits<{ changed: [DocumentDetail] }>();
const takeBack = useAction(async () => emit('changed', await undo(props.document.callCode)));

function originOf({ read, undoes, authorName }: VersionView): string {
  if (undoes !== null) return t('document.versions.undoneBy', { author: authorName, revision: undoes });
  return read ? t('document.versions.readFor', { author: authorName }) : authorName;
}

const fileUrlOf = ({ revision }: VersionView): string =>
  urlOf('/api/documents/:code/file', { params: { code: props.document.callCode }, query: { revision } });
</script>

<template>
  <section class="panel" aria-labelledby="versions">
    <div class="row">
      <h2 id="versions" class="grow">{{ t('document.versions.title') }}</h2>
      <NButton v-if="canUndo(document.versions, me?.id)" size="small" :loading="takeBack.busy" @click="takeBack.run()">
        <template #icon><Undo2 :size="16" aria-hidden="true" /></template>
        {{ t('document.versions.undo') }}
      </NButton>
    </div>
    <ol class="bare-list">
      <li v-for="version in document.versions.toReversed()" :key="version.id">
        <div class="origin">
          <h3>{{ t('document.versions.revision') }} {{ version.revision }}</h3>
          <p class="muted">{{ originOf(version) }}</p>
          <p class="muted">{{ instant(version.at) }}</p>
          <p v-for="{ status, by, at } in version.decisions" :key="at">
            {{
              t(status === 'approved' ? 'document.versions.approvedBy' : 'document.versions.rejectedBy', {
                name: by ?? '',
                at: instant(at),
              })
            }}
          </p>
        </div>
        <dl>
          <template
            v-for="{ field, from, to } in differencesIn(version, document.versions[version.revision - 1])"
            :key="field"
          >
            <dt class="muted">{{ field }}</dt>
            <dd>
              <del v-if="from">{{ from }}</del> <ins v-if="to" :class="{ marked: version.revision }">{{ to }}</ins>
            </dd>
          </template>
        </dl>
        <IconButton
          v-if="version.file && version.changes.some(({ field }) => field === 'file')"
          :icon="Download"
          :label="`${t('common.download')} ${version.file.name}`"
          @click="download(fileUrlOf(version))"
        />
      </li>
    </ol>
  </section>
</template>

<style scoped>
li {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: 8px 16px;
  margin-top: 12px;
  padding-top: 12px;
  border-top: 1px solid var(--line);
  font-size: 13px;
  overflow-wrap: anywhere;
}

h3 {
  font-size: 13px;
}

.origin {
  flex: 0 0 240px;
}

dl {
  display: grid;
  flex: 1 1 240px;
  grid-template-columns: 84px minmax(0, 1fr);
  gap: 4px 8px;
  margin: 0;
}

dd {
  margin: 0;
}

ins {
  text-decoration: none;
}

del,
.marked {
  padding: 1px 5px;
  border-radius: 4px;
  background: var(--accent-soft);
}

del {
  background: var(--danger-soft);
}
</style>
