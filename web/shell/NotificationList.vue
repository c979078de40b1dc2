<script setup lang="ts">
import { BellOff, X } from 'lucide-vue-next';
import { NButton, NSwitch } from 'naive-ui';
import { computed } from 'vue';
import type { NotificationView } from '../../src/notifications/notice.ts';
import EmptyState from '../components/EmptyState.vue';
import IconButton from '../components/IconButton.vue';
import LoadState from '../components/LoadState.vue';
import MoreButton from '../components/MoreButton.vue';
import { useAction } from '../kit/action.ts';
import { api } from '../kit/api.ts';
import { instant } from '../kit/format.ts';
import { t } from '../kit/localizer.ts';
import { usePages } from '../kit/paging.ts';
import { alertsOn, canAlert, switchAlerts } from './desktop-alerts.ts';

defineProps<{ title: string }>();
defineEmits<{ follow: [NotificationView]; close: [] }>();

const list = usePages(
  async (cursor) => {
    const page = await api.get('/api/notifications', { query: { cursor } });
    return { items: page.notifications, next: page.next };
  },
  { live: ['new-notification', 'unread'] },
);
const readAll = useAction(() => api.post('/api/notifications/mark-all-read').then(list.reload));
const alertsLabel = computed(() => t('shell.desktopAlerts'));
</script>

<template>
  <div class="sheet">
    <div class="row bar">
      <h2 class="grow">{{ title }}</h2>
      <NButton v-if="list.data?.items.length" size="small" quaternary type="primary" @click="readAll.run()">
        {{ t('shell.markAllRead') }}
      </NButton>
      <IconButton :icon="X" :label="t('common.close')" @click="$emit('close')" />
    </div>
    <div class="grow items">
      <LoadState v-slot="{ data }" :load="list">
        <EmptyState v-if="!data.items.length" :icon="BellOff" :title="t('shell.noNotifications')" />
        <button
          v-for="item in data.items"
          :key="item.id"
          type="button"
          class="item"
          :class="{ unread: !item.read }"
          :data-type="item.type"
          @click="$emit('follow', item)"
        >
          <span v-if="!item.read" class="visually-hidden">{{ t('shell.unread') }}</span>
          <span class="title">{{ item.title }}</span>
          <span class="muted">{{ item.message }}</span>
          <time class="muted" :datetime="item.created_at">{{ instant(item.created_at) }}</time>
        </button>
        <MoreButton :pages="list" />
      </LoadState>
    </div>
    <div v-if="canAlert" class="row bar">
      <span class="grow muted">{{ alertsLabel }}</span>
      <NSwitch :value="alertsOn" :aria-label="alertsLabel" @update:value="switchAlerts" />
    </div>
  </div>
</template>

<style scoped>
.sheet {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.bar {
  padding: 12px 12px 12px 20px;
}

.items {
  overflow-y: auto;
  border-block: 1px solid var(--line);
}

.item {
  position: relative;
  display: grid;
  width: 100%;
  padding: 12px 20px 12px 36px;
  border: 0;
  border-bottom: 1px solid var(--line);
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  white-space: pre-line;
  overflow-wrap: anywhere;
  outline-offset: -2px;
  cursor: pointer;
}

.item:hover {
  background: var(--page);
}

.unread .title {
  font-weight: 600;
}

.unread::before {
  position: absolute;
  top: 19px;
  left: 18px;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--tone, var(--info));
  content: "";
}

[data-type="success"] {
  --tone: var(--accent);
}

[data-type="warning"] {
  --tone: var(--warning);
}

[data-type="danger"] {
  --tone: var(--danger);
}

time {
  font-size: 12px;
}
</style>
