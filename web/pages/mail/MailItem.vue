<script setup lang="ts">
import { Paperclip } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { MailDecision, MailView } from '../../../src/mail/inbox/received.ts';
import SectionPanel from '../../components/SectionPanel.vue';
import { urlOf } from '../../kit/api.ts';
import { instant } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';

const STANDINGS = {
  verified: 'mail.standing.verified',
  unverified: 'mail.standing.unverified',
  malformed: 'mail.standing.malformed',
  tooLarge: 'mail.standing.tooLarge',
} as const;

const props = defineProps<{ mail: MailView; busy: boolean }>();
defineEmits<{ settle: [MailDecision] }>();

const sender = computed(() => [props.mail.from, props.mail.name, instant(props.mail.receivedAt)].filter(Boolean));
const standing = computed(() => props.mail.fault ?? (props.mail.verified ? 'verified' : 'unverified'));
const attachmentUrl = (position: number): string =>
  urlOf('/api/mail/inbox/:id/attachments/:position', { params: { id: props.mail.id, position: String(position) } });
</script>

<template>
  <SectionPanel class="item" :title="mail.subject || t('mail.noSubject')" :hint="sender.join(' · ')">
    <p :class="standing === 'verified' ? 'muted' : 'notice'">{{ t(STANDINGS[standing]) }}</p>
    <p v-if="mail.excerpt" class="excerpt">{{ mail.excerpt }}</p>
    <ul class="bare-list row files">
      <li v-for="(name, position) in mail.attachments" :key="position" class="file">
        <Paperclip :size="14" aria-hidden="true" />
        <a :href="attachmentUrl(position)" target="_blank" rel="noreferrer">{{ name }}</a>
      </li>
      <li v-if="mail.hasOriginal">
        <a :href="urlOf('/api/mail/inbox/:id/original', { params: { id: mail.id } })">{{ t('mail.download') }}</a>
      </li>
    </ul>
    <div class="row">
      <NButton v-if="!mail.fault" type="primary" :disabled="busy" @click="$emit('settle', 'file')">
        {{ t(mail.ownerId ? 'mail.fileAsTheirs' : 'mail.file') }}
      </NButton>
      <NButton v-if="standing === 'verified' && !mail.ownerId" :disabled="busy" @click="$emit('settle', 'trust')">
        {{ t('mail.trust') }}
      </NButton>
      <NButton v-if="mail.status === 'waiting'" :disabled="busy" @click="$emit('settle', 'dismiss')">
        {{ t('mail.dismiss') }}
      </NButton>
    </div>
  </SectionPanel>
</template>

<style scoped>
.item {
  overflow-wrap: anywhere;
}

.excerpt {
  padding: 12px 16px;
  border-radius: 8px;
  background: var(--sunken);
  white-space: pre-line;
}

.files {
  column-gap: 20px;
}

.file {
  display: flex;
  align-items: center;
  gap: 4px;
}
</style>
