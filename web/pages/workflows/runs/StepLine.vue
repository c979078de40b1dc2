<script setup lang="ts">
import { ChevronRight } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import type { LoggedStep } from '../../../../src/workflows/runs/step-log.ts';
import { locale, t } from '../../../kit/localizer.ts';
import type { EditorStep } from '../definition.ts';
import NodeHeading from '../NodeHeading.vue';
import { branchName } from '../node-kinds.ts';
import JsonBlock from './JsonBlock.vue';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

const { step, node } = defineProps<{ step: LoggedStep; node?: EditorStep }>();
const open = ref(false);

const duration = computed(() => {
  const [unit, ms] = UNITS.find(([, size]) => step.ms >= size) ?? ['millisecond', 1];
  return (step.ms / ms).toLocaleString(locale.value, { style: 'unit', unit, maximumFractionDigits: 1 });
});
</script>

<template>
  <div class="line">
    <button type="button" :aria-expanded="open" @click="open = !open">
      <NodeHeading
        class="grow"
        :node="node ?? { type: step.type, data: { label: step.label ?? undefined } }"
        :summary="node ? undefined : step.nodeId"
        :has-warning="step.missing.length > 0"
        :highlight="step.error ? 'failed' : 'done'"
      />
      <strong v-if="step.handle !== null">{{ branchName(step.type, step.handle) }}</strong>
      <span v-if="!node" class="muted">{{ duration }}</span>
      <ChevronRight class="muted" :class="{ open }" :size="16" aria-hidden="true" />
    </button>
    <p v-for="note in node && step.error ? [...step.notes, step.error] : step.notes" :key="note" class="note">
      {{ note }}
    </p>
    <div v-if="open" class="sides">
      <div>
        <h3>{{ t('workflows.input') }}</h3>
        <JsonBlock :value="step.input" />
      </div>
      <div>
        <h3>{{ t(step.error ? 'workflows.error' : 'workflows.output') }}</h3>
        <JsonBlock :value="step.error ?? step.output" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.line + .line {
  border-top: 1px solid var(--line);
}

button {
  display: flex;
  align-items: center;
  gap: 8px;
  width: 100%;
  padding: 8px 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  cursor: pointer;
}

.note {
  padding: 0 0 8px 42px;
  font-size: 13px;
  overflow-wrap: anywhere;
  white-space: pre-line;
}

.open {
  rotate: 90deg;
}

.sides {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
  gap: 12px;
  padding-bottom: 12px;
}

h3 {
  margin-bottom: 4px;
  font-size: 13px;
  font-weight: 500;
}
</style>
