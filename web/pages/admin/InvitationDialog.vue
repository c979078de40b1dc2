<script setup lang="ts">
import { NButton, NModal } from 'naive-ui';
import { computed } from 'vue';
import type { Invitation } from '../../../server/routes/people.ts';
import CopyField from '../../components/CopyField.vue';
import { say } from '../../kit/voice.ts';

const invitation = defineModel<Invitation | null>({ required: true });
const title = computed(() => {
  const name = invitation.value?.person.name;
  return say({ en: `Send this to ${name}`, id: `Kirim ini kepada ${name}` });
});
</script>

<template>
  <NModal v-if="invitation" show :mask-closable="false" @update:show="invitation = null">
    <div class="panel stack dialog" role="dialog" aria-modal="true" :aria-label="title">
      <h2>{{ title }}</h2>
      <CopyField
        :label="say({ en: 'Sign-in link', id: 'Tautan masuk' })"
        :value="invitation.signInUrl"
        :hint="
          say({
            en: 'Arsip sends no email. The link works once, within three days, for whoever opens it.',
            id: 'Arsip tidak mengirim email. Tautan berlaku sekali, dalam tiga hari, bagi siapa pun yang membukanya.',
          })
        "
      />
      <NButton class="done" type="primary" @click="invitation = null">{{ say({ en: 'Done', id: 'Selesai' }) }}</NButton>
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  width: min(480px, 100vw - 32px);
  padding: 24px;
  overflow-wrap: anywhere;
}

h2 {
  font-size: 17px;
}

.done {
  align-self: flex-end;
}
</style>
