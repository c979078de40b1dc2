<script setup lang="ts">
import { Play, Trash2 } from 'lucide-vue-next';
import { NButton, NSwitch } from 'naive-ui';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { WorkflowView } from '../../../src/workflows/workflow.ts';
import IconButton from '../../components/IconButton.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { instant } from '../../kit/format.ts';
import { say, t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import { workflowName } from './naming.ts';
import { describeStarts } from './node-kinds.ts';

const { workflow } = defineProps<{ workflow: WorkflowView }>();
const emit = defineEmits<{ run: []; changed: [] }>();

const confirm = useConfirm();
const params = { id: workflow.id };
const switching = useAction((enabled: boolean) =>
  api.patch('/api/workflows/:id', { params, body: { enabled } }).then(() => emit('changed')),
);
const deleting = useAction(() => api.delete('/api/workflows/:id', { params }).then(() => emit('changed')));

const starts = computed(() => {
  const { on, schedule, nextRunAt } = workflow;
  const next = nextRunAt && t('workflows.nextRun', { time: instant(nextRunAt) });
  return [describeStarts(on, schedule?.cron), next, workflow.draft && t('workflows.draft.exists')]
    .filter(Boolean)
    .join(' · ');
});

async function askToDelete(): Promise<void> {
  const agreed = await confirm({
    title: t('workflows.delete.title', { name: workflowName(workflow) }),
    text: t('workflows.delete.text'),
    yes: t('common.delete'),
  });
  if (agreed) await deleting.run();
}
</script>

<template>
  <li class="row workflow">
    <div class="about">
      <RouterLink v-if="hasRole('admin')" class="name" :to="`/workflows/${encodeURIComponent(workflow.id)}`">
        {{ workflowName(workflow) }}
      </RouterLink>
      <p v-else class="name">{{ workflowName(workflow) }}</p>
      <p v-if="workflow.description">{{ workflow.about ? say(workflow.about) : workflow.description }}</p>
      <p class="muted starts">{{ starts }}</p>
      <p v-if="workflow.warnings[0]" class="starts warning">{{ workflow.warnings[0].message }}</p>
    </div>
    <div class="row">
      <NSwitch
        v-if="hasRole('admin')"
        :value="workflow.enabled"
        :loading="switching.busy"
        :aria-label="t('workflows.isOn', { name: workflowName(workflow) })"
        @update:value="switching.run"
      />
      <NButton quaternary :disabled="!workflow.version" @click="emit('run')">
        <template #icon><Play :size="16" aria-hidden="true" /></template>
        {{ t('workflows.start') }}
      </NButton>
      <IconButton v-if="hasRole('admin')" :icon="Trash2" :label="t('common.delete')" @click="askToDelete" />
    </div>
  </li>
</template>

<style scoped>
.workflow {
  gap: 8px 24px;
  padding: 14px 16px;
}

.about {
  flex: 1 1 260px;
  min-width: 0;
  overflow-wrap: anywhere;
}

.name {
  color: var(--text);
  font-size: 15px;
  font-weight: 600;
  text-decoration: none;
}

a.name:hover {
  color: var(--accent);
  text-decoration: underline;
}

.warning {
  color: var(--warning);
}

.starts {
  font-size: 13px;
}
</style>
