<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import type { NodeType } from '../../../../src/workflows/definition/settings.ts';
import { t } from '../../../kit/localizer.ts';
import { branchesOf, type EditorStep } from '../definition.ts';
import { branchName } from '../node-kinds.ts';
import { useEditing } from './editing.ts';
import NodePalette from './NodePalette.vue';
import StepCard from './StepCard.vue';

const steps = defineModel<EditorStep[]>({ required: true });
const editing = useEditing();
const choosing = ref(false);

const branchesIn = (step: EditorStep): string[] => branchesOf(step, Object.keys(step.branches ?? {}));

/** A new step goes last, but before an End, after which nothing runs. */
function add(type: NodeType): void {
  const step = editing.newStep(type);
  const place = steps.value.length - Number(steps.value.at(-1)?.type === 'terminator');
  steps.value = steps.value.toSpliced(place, 0, step);
  editing.selectedId = step.id;
  choosing.value = false;
}

function move(step: EditorStep, to: number): void {
  steps.value = steps.value.filter((other) => other !== step).toSpliced(to, 0, step);
}

const canTake = (place: number): boolean => place >= 0 && (steps.value[place]?.type ?? 'trigger') !== 'trigger';
</script>

<template>
  <div class="steps">
    <template v-for="(step, place) in steps" :key="step.id">
      <StepCard
        :step="step"
        :branches="branchesIn(step)"
        :can-rise="canTake(place - 1)"
        :can-sink="canTake(place + 1)"
        @move="move(step, place + $event)"
        @remove="steps = steps.toSpliced(place, 1)"
      />
      <fieldset v-for="handle in branchesIn(step)" :key="handle" :class="{ taken: editing.took(step.id, handle) }">
        <legend>{{ branchName(step.type, handle) }}</legend>
        <StepList
          :model-value="step.branches?.[handle] ?? []"
          @update:model-value="step.branches = { ...step.branches, [handle]: $event }"
        />
      </fieldset>
    </template>
    <NButton class="add" quaternary size="small" :aria-expanded="choosing" @click="choosing = !choosing">
      <template #icon><Plus :size="16" aria-hidden="true" /></template>
      {{ t('workflows.editor.addStep') }}
    </NButton>
    <NodePalette v-if="choosing" class="panel choices" @add="add" />
  </div>
</template>

<style scoped>
.steps {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 2px 0;
}

fieldset {
  min-width: 0;
  margin: 0 0 0 clamp(4px, 2vw, 26px);
  padding: 0 0 0 clamp(8px, 1.5vw, 16px);
  border: 0;
  border-left: 2px solid var(--line);
}

legend {
  float: left;
  width: 100%;
  padding: 0 0 2px;
  color: var(--muted);
  font-size: 13px;
  font-weight: 600;
  overflow-wrap: anywhere;
}

legend + * {
  clear: both;
}

.taken {
  border-color: var(--accent);
}

.taken > legend {
  color: var(--accent);
}

.add {
  align-self: flex-start;
  color: var(--muted);
}

.choices {
  flex-wrap: wrap;
}
</style>
