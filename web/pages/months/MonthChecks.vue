<script setup lang="ts">
import { CircleAlert, CircleCheck } from 'lucide-vue-next';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { MonthView } from '../../../src/months/view.ts';
import SectionPanel from '../../components/SectionPanel.vue';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ view: MonthView }>();
const proofs = computed(() => {
  const { accounts, lines, matched, ignored } = props.view.proven;
  return [
    ...accounts.filter(({ covered }) => covered).map(({ name }) => t('months.covered', { name })),
    ...(matched ? [t('months.matched', { count: matched, lines })] : []),
    ...(ignored ? [t('months.ignored', { count: ignored })] : []),
  ];
});
</script>

<template>
  <div class="checks">
    <SectionPanel :title="t('months.toDo')">
      <ul v-if="view.todo.length" class="bare-list stack">
        <li v-for="{ text, path } in view.todo" :key="text">
          <CircleAlert class="open" :size="18" aria-hidden="true" />
          <RouterLink v-if="path" :to="path">{{ text }}</RouterLink>
          <span v-else>{{ text }}</span>
        </li>
      </ul>
      <p v-else class="muted">{{ t('months.nothingToDo') }}</p>
    </SectionPanel>
    <SectionPanel :title="t('months.proven')">
      <ul v-if="proofs.length" class="bare-list stack">
        <li v-for="proof in proofs" :key="proof">
          <CircleCheck class="done" :size="18" aria-hidden="true" />
          {{ proof }}
        </li>
      </ul>
      <p v-else class="muted">{{ t('months.unproven') }}</p>
    </SectionPanel>
  </div>
</template>

<style scoped>
.checks {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr));
  gap: 16px;
}
li {
  display: flex;
  gap: 10px;
}
svg {
  flex: none;
  margin-top: 2px;
}
.open {
  color: var(--warning);
}
.done {
  color: var(--accent);
}
</style>
