<script setup lang="ts">
import { Archive, CalendarClock } from 'lucide-vue-next';
import { NAlert } from 'naive-ui';
import type { BackupStatus } from '../../../src/upkeep/scheduled/status.ts';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { api } from '../../kit/api.ts';
import { instant } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';

const backups = useLoad(() => api.get('/api/admin/backups'), { live: ['jobs'] });

const TROUBLES: Partial<Record<BackupStatus['state'], LabelKey>> = {
  off: 'admin.backups.off',
  failed: 'admin.backups.failed',
  incomplete: 'admin.backups.incomplete',
  overdue: 'admin.backups.overdue',
};

function troubleOf({ state, error }: BackupStatus): string {
  const key = TROUBLES[state];
  return key ? `${t(key)} ${error ?? ''}` : '';
}

const lastOf = ({ lastWhole }: BackupStatus): string =>
  lastWhole ? `${instant(lastWhole.at)} · ${lastWhole.path}` : t('admin.backups.none');

function nextOf({ nextAt, keep }: BackupStatus): string {
  const kept = keep ? t('admin.backups.keeps', { count: keep }) : t('admin.backups.keepsAll');
  return nextAt ? `${instant(nextAt)} · ${kept}` : kept;
}
</script>

<template>
  <SectionPanel :title="t('admin.backups.title')">
    <LoadState v-slot="{ data }" :load="backups">
      <NAlert v-if="troubleOf(data)" class="trouble" :type="data.folder ? 'error' : 'warning'" :show-icon="false">
        {{ troubleOf(data) }}
      </NAlert>
      <ul v-if="data.folder" class="bare-list">
        <ItemRow :icon="Archive" :title="t('admin.backups.last')" :detail="lastOf(data)" />
        <ItemRow :icon="CalendarClock" :title="t('admin.backups.next')" :detail="nextOf(data)" />
      </ul>
    </LoadState>
  </SectionPanel>
</template>

<style scoped>
.trouble {
  overflow-wrap: anywhere;
}
</style>
