<script setup lang="ts">
import { ArrowLeft } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import type { DocumentView } from '../../../src/documents/view.ts';
import FormDialog from '../../components/FormDialog.vue';
import IconButton from '../../components/IconButton.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { pageOf, pictureOf } from '../../kit/documents.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ documents: DocumentView[] }>();
const router = useRouter();
const show = ref(false);
const ordered = ref<DocumentView[]>([]);
const hasPhoto = ({ file, status }: DocumentView): boolean =>
  status !== 'void' && [file, file?.sources?.[0]].some((one) => one?.mediaType.startsWith('image/'));
const canJoin = computed(() => props.documents.length > 1 && props.documents.every(hasPhoto));

/** A camera numbers its photos, and equal names keep the order of filing. */
function open(): void {
  const nameOf = ({ file }: DocumentView): string => file?.name ?? '';
  ordered.value = props.documents.toSorted(
    (a, b) => nameOf(a).localeCompare(nameOf(b), undefined, { numeric: true }) || a.filedAt.localeCompare(b.filedAt),
  );
  show.value = true;
}

function moveUp(index: number): void {
  ordered.value.splice(index - 1, 0, ...ordered.value.splice(index, 1));
}

const join = useAction(async () => {
  const callCodes = ordered.value.map(({ callCode }) => callCode);
  const { callCode } = await api.post('/api/documents/join', { body: { callCodes } });
  await router.push(pageOf(callCode));
});
</script>

<template>
  <NButton v-if="canJoin" @click="open">{{ t('documents.join.open') }}</NButton>
  <FormDialog
    v-model:show="show"
    :title="t('documents.join.title')"
    :submit-label="t('documents.join.confirm')"
    :busy="join.busy"
    @submit="join.run()"
  >
    <p class="muted">{{ t('documents.join.text') }}</p>
    <ol>
      <li v-for="(document, index) in ordered" :key="document.callCode">
        <img :src="pictureOf(document, 400) ?? ''" :alt="document.callCode">
        <span class="row">
          <IconButton
            v-if="index"
            size="small"
            :icon="ArrowLeft"
            :label="t('documents.join.earlier')"
            @click="moveUp(index)"
          />
          {{ index + 1 }}
        </span>
      </li>
    </ol>
  </FormDialog>
</template>

<style scoped>
ol {
  display: flex;
  gap: 12px;
  margin: 0;
  padding: 0;
  overflow-x: auto;
  list-style: none;
}

li {
  display: grid;
  grid-template-rows: auto 36px;
  place-items: center;
}

img {
  width: 130px;
  height: 180px;
  border: 1px solid var(--line);
  background: var(--sunken);
  object-fit: contain;
}
</style>
