<script setup lang="ts">
import { NRadio, NRadioGroup, useMessage } from 'naive-ui';
import type { NoticeChoices } from '../../../src/notifications/choices.ts';
import LoadState from '../../components/LoadState.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { api, messageOf } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';
import SwitchRow from './SwitchRow.vue';

const PATH = '/api/me/notification-choices';
const KINDS: Record<NoticeChoices['mutedKinds'][number], LabelKey> = {
  review: 'settings.notices.review',
  comment: 'settings.notices.comment',
  due: 'purchases.remind',
  import: 'settings.notices.import',
  export: 'settings.notices.export',
  workflow: 'settings.notices.workflow',
  general: 'settings.notices.announcement',
};
const BY_MAIL: Record<NoticeChoices['byMail'], LabelKey> = {
  withoutChat: 'settings.notices.byMail.withoutChat',
  always: 'settings.notices.byMail.always',
  never: 'settings.notices.byMail.never',
};

/** The title of each channel on which the person has a chat, by its name. */
defineProps<{ channels: Map<string, string> }>();
const toast = useMessage();
const choices = useLoad(() => api.get(PATH));
const mail = useLoad(() => api.get('/api/mail'));
let saving: Promise<unknown> = Promise.resolve();

const toggled = <Item extends string>(list: Item[], item: Item): Item[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

/** A switch moves at once. The saves go out in order, so that the last flick is the one that stays. */
function choose(next: NoticeChoices): void {
  choices.data = next;
  saving = saving
    .then(() => api.put(PATH, { body: next }))
    .catch((error: unknown) => {
      toast.error(messageOf(error));
      return choices.reload();
    });
}
</script>

<template>
  <SectionPanel :title="t('settings.notifications')" :hint="t('settings.notices.hint')">
    <LoadState v-slot="{ data }" :load="choices">
      <ul class="bare-list">
        <SwitchRow
          v-for="(label, kind) in KINDS"
          :key="kind"
          :label="t(label)"
          :model-value="!data.mutedKinds.includes(kind)"
          @update:model-value="choose({ ...data, mutedKinds: toggled(data.mutedKinds, kind) })"
        />
      </ul>
      <ul v-if="channels.size" class="bare-list chats">
        <SwitchRow
          v-for="[ name, title ] in channels"
          :key="name"
          :label="t('settings.notices.sendTo', { channel: title })"
          :model-value="!data.mutedChannels.includes(name)"
          @update:model-value="choose({ ...data, mutedChannels: toggled(data.mutedChannels, name) })"
        />
        <SwitchRow
          :label="t('settings.notices.evenWhileOpen')"
          :model-value="data.alsoWhenOnWeb"
          @update:model-value="choose({ ...data, alsoWhenOnWeb: $event })"
        />
      </ul>
      <div v-if="mail.data?.sends" class="stack chats">
        <p id="by-mail">{{ t('settings.notices.byMail') }}</p>
        <NRadioGroup
          :value="data.byMail"
          class="choices"
          name="by-mail"
          role="radiogroup"
          aria-labelledby="by-mail"
          @update:value="choose({ ...data, byMail: $event })"
        >
          <NRadio v-for="(label, when) in BY_MAIL" :key="when" :value="when">{{ t(label) }}</NRadio>
        </NRadioGroup>
      </div>
    </LoadState>
  </SectionPanel>
</template>

<style scoped>
.chats {
  padding-top: 16px;
  border-top: 1px solid var(--line);
}

.choices {
  display: grid;
  gap: 8px;
}
</style>
