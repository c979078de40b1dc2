<script setup lang="ts">
import PageFrame from '../../components/PageFrame.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';
import LinkedChats from './LinkedChats.vue';
import NoticeChoices from './NoticeChoices.vue';
import OtherDevice from './OtherDevice.vue';
import ProfileForm from './ProfileForm.vue';
import TokenList from './TokenList.vue';

const chats = useLoad(async () => (await api.get('/api/me/chats')).chats, { live: [] });
</script>

<template>
  <PageFrame class="settings" :title="t('settings.settings')">
    <ProfileForm v-if="me" :person="me" />
    <OtherDevice />
    <LinkedChats :chats />
    <NoticeChoices :channels="new Map(chats.data?.map(({ channel, title }) => [channel, title]))" />
    <TokenList />
  </PageFrame>
</template>

<style scoped>
.settings.settings {
  max-width: 820px;
}
</style>
