<script setup lang="ts">
import { Bell } from 'lucide-vue-next';
import { NButton, NDrawer, type NotificationType, useNotification } from 'naive-ui';
import { computed, defineAsyncComponent, h, ref } from 'vue';
import { useRouter } from 'vue-router';
import type { NotificationView } from '../../src/notifications/notice.ts';
import IconButton from '../components/IconButton.vue';
import { useAction } from '../kit/action.ts';
import { api, download } from '../kit/api.ts';
import { onLive } from '../kit/live.ts';
import { useLoad } from '../kit/load.ts';
import { t } from '../kit/localizer.ts';
import { alertOnDesktop } from './desktop-alerts.ts';

const TOAST_MS = 7000;
const TOAST_TYPES = new Map<string, NotificationType>([
  ['success', 'success'],
  ['warning', 'warning'],
  ['danger', 'error'],
]);
const NotificationList = defineAsyncComponent(() => import('./NotificationList.vue'));

const router = useRouter();
const toasts = useNotification();
const listOpen = ref(false);
const title = computed(() => t('shell.notifications'));

const unread = useLoad(async () => (await api.get('/api/notifications', { query: { limit: 1 } })).unread_count, {
  live: ['new-notification', 'unread'],
});

const follow = useAction(async ({ id, link, read }: NotificationView) => {
  if (!read) await api.post('/api/notifications/:id/read', { params: { id } });
  if (link && /^https?:\/\//.test(link)) window.open(link, '_blank', 'noopener');
  if (!link || !/^\/(?![/\\])/.test(link)) return;
  listOpen.value = false;
  await (link.startsWith('/api/') ? download(link) : router.push(link));
});

onLive('new-notification', (notification) => {
  alertOnDesktop(notification, () => follow.run(notification));
  if (listOpen.value) return;
  const onClick = (): Promise<void> => follow.run(notification).then(toast.destroy);
  const openButton = () => h(NButton, { text: true, type: 'primary', onClick }, () => t('common.open'));
  const toast = toasts.create({
    type: TOAST_TYPES.get(notification.type) ?? 'info',
    title: notification.title,
    content: notification.message,
    action: notification.link ? openButton : undefined,
    duration: TOAST_MS,
    keepAliveOnHover: true,
  });
});

function openList(): void {
  toasts.destroyAll();
  listOpen.value = true;
}
</script>

<template>
  <span class="bell">
    <IconButton :icon="Bell" :label="unread.data ? `${title} (${unread.data})` : title" @click="openList" />
    <span v-if="unread.data" class="count" aria-hidden="true">{{ unread.data > 99 ? '99+' : unread.data }}</span>
  </span>
  <NDrawer v-model:show="listOpen" width="min(400px, 100vw)" :aria-label="title">
    <NotificationList :title="title" @follow="follow.run" @close="listOpen = false" />
  </NDrawer>
</template>

<style scoped>
.bell {
  position: relative;
  display: flex;
}

.count {
  position: absolute;
  top: 0;
  right: -2px;
  min-width: 17px;
  padding: 0 4px;
  border-radius: 9px;
  background: var(--accent);
  color: var(--on-accent);
  font-size: 11px;
  font-weight: 700;
  line-height: 17px;
  text-align: center;
  pointer-events: none;
}
</style>
