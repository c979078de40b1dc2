<script setup lang="ts">
import PageFrame from '../../components/PageFrame.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { me } from '../../kit/session.ts';
import { say } from '../../kit/voice.ts';
import LinkedChats from './LinkedChats.vue';
import NoticeChoices from './NoticeChoices.vue';
import ProfileForm from './ProfileForm.vue';
import TokenList from './TokenList.vue';

const chats = useLoad(async () => (await api.get('/api/me/chats')).chats, { live: [] });
</script>

<template>
  <PageFrame class="settings" :title="say({ en: 'Settings', id: 'Pengaturan' })">
    <ProfileForm v-if="me" :person="me" />
    <LinkedChats :chats />
    <NoticeChoices :channels="[...new Set(chats.data?.map(({ channel }) => channel))]" />
    <TokenList />
  </PageFrame>
</template>

<style scoped>
.settings.settings {
  max-width: 820px;
}
</style>
