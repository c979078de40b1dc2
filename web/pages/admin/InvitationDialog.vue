<script setup lang="ts">
import { NButton, NModal } from 'naive-ui';
import { computed } from 'vue';
import type { Invitation } from '../../../server/routes/people.ts';
import CopyField from '../../components/CopyField.vue';
import LoopbackNotice from '../../components/LoopbackNotice.vue';
import { t } from '../../kit/localizer.ts';

const invitation = defineModel<Invitation | null>({ required: true });
const title = computed(() => t('admin.invitation.title', { name: invitation.value?.person.name ?? '' }));
</script>

<template>
  <NModal v-if="invitation" show :mask-closable="false" @update:show="invitation = null">
    <div class="panel stack dialog" role="dialog" aria-modal="true" :aria-label="title">
      <h2>{{ title }}</h2>
      <p v-if="invitation.mailed">{{ t('admin.invitation.mailed', { email: invitation.person.email }) }}</p>
      <CopyField :label="t('admin.invitation.link')" :value="invitation.signInUrl" :hint="t('admin.invitation.hint')" />
      <LoopbackNotice :url="invitation.signInUrl" />
      <NButton class="done" type="primary" @click="invitation = null">{{ t('admin.done') }}</NButton>
    </div>
  </NModal>
</template>

<style scoped>
.done {
  align-self: flex-end;
}
</style>
