<script setup lang="ts">
import { type MentionOption, NButton, NMention, useMessage } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import type { ThreadView } from '../../../server/routes/comments.ts';
import type { SubjectRef } from '../../../src/comments/subject.ts';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { instant } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { locale, t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';
import FormField from '../FormField.vue';
import LoadState from '../LoadState.vue';
import SectionPanel from '../SectionPanel.vue';
import { useRoom } from './room.ts';

const props = defineProps<{ kind: SubjectRef['kind']; subjectId: string }>();
const toast = useMessage();

async function read(cursor?: string): Promise<ThreadView> {
  const [id, query] = [props.subjectId, { cursor }];
  const page = await (props.kind === 'document'
    ? api.get('/api/documents/:code/comments', { params: { code: id }, query })
    : api.get('/api/claims/:id/comments', { params: { id }, query }));
  return page.next ? { ...page, comments: [...page.comments, ...(await read(page.next)).comments] } : page;
}

const thread = useLoad(() => read(), { watch: () => props.subjectId, live: ['new-notification'] });
const { here, typing, sayTyping } = useRoom(() => thread.data?.channel, thread.reload);

const text = ref('');
/** Stays while the text does, so that sending again after a lost answer writes one comment. */
let draftId = '';
watch(text, (typed) => {
  draftId = Math.random().toString(36).slice(2);
  if (typed) sayTyping();
});

const send = useAction(async () => {
  if (!text.value.trim()) return;
  const [id, body] = [props.subjectId, { text: text.value, id: draftId }];
  const { unreached } = await (props.kind === 'document'
    ? api.post('/api/documents/:code/comments', { params: { code: id }, body })
    : api.post('/api/claims/:id/comments', { params: { id }, body }));
  if (text.value === body.text) text.value = '';
  if (unreached.length) toast.warning(t('comments.unreached', { mentions: unreached.join(', ') }), { duration: 8000 });
  await thread.reload();
});

const mentionable = computed(() =>
  (thread.data?.people ?? []).flatMap(({ id, name, handle }) =>
    id === me.value?.id ? [] : { value: handle, label: name },
  ),
);
const fits = (typed: string, { label, value }: MentionOption): boolean =>
  `${label} ${value}`.toLowerCase().includes(typed.toLowerCase());
const named = (names: string[]) => ({ count: names.length, names: new Intl.ListFormat(locale.value).format(names) });
</script>

<template>
  <SectionPanel :title="t('comments.title')">
    <template #actions>
      <p v-if="here.length" class="muted here">{{ t('comments.here', named(here)) }}</p>
    </template>
    <LoadState v-slot="{ data }" :load="thread">
      <div v-if="data.comments.length" role="log" :aria-label="t('comments.title')" class="comments">
        <article v-for="comment in data.comments" :key="comment.id" :class="{ own: comment.authorId === me?.id }">
          <p class="byline">
            <strong>{{ comment.author }}</strong>
            <time class="muted" :datetime="comment.at">{{ instant(comment.at) }}</time>
          </p>
          <p class="text">{{ comment.text }}</p>
        </article>
      </div>
      <form
        class="stack composer"
        @submit.prevent="send.run()"
        @keydown.ctrl.enter="send.run()"
        @keydown.meta.enter="send.run()"
      >
        <FormField :label="t('comments.write')" hide-label>
          <NMention
            v-model:value="text"
            type="textarea"
            :autosize="{ minRows: 2, maxRows: 8 }"
            :options="mentionable"
            :filter="fits"
            :placeholder="t('comments.placeholder')"
          />
        </FormField>
        <div class="row">
          <p class="grow muted byline" role="status">{{ typing.length ? t('comments.typing', named(typing)) : '' }}</p>
          <NButton type="primary" attr-type="submit" :loading="send.busy" :disabled="!text.trim()">
            {{ t('comments.send') }}
          </NButton>
        </div>
      </form>
    </LoadState>
  </SectionPanel>
</template>

<style scoped>
.comments {
  display: grid;
  justify-items: start;
  gap: 8px;
}

article {
  max-width: min(100%, 72ch);
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-radius: 10px;
  overflow-wrap: anywhere;
}

.own {
  background: var(--page);
}

.byline,
.here {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 8px;
  font-size: 13px;
}

.here::before {
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--accent);
  content: "";
}

.text {
  white-space: pre-wrap;
}

.composer {
  gap: 8px;
}
</style>
