<script setup lang="ts">
import { onMounted, onUpdated, useId, useTemplateRef } from 'vue';

const props = defineProps<{
  label: string;
  hint?: string;
  warning?: string;
  error?: string;
  /** Names the control for screen readers alone. */
  hideLabel?: boolean;
}>();

const id = useId();
const field = useTemplateRef('field');

// naive-ui keeps its real controls out of reach of a label's `for`, so they are named here.
function nameControl(): void {
  const control =
    field.value?.querySelector('input:not([type=file]), textarea') ?? field.value?.querySelector('[tabindex="0"]');
  if (!control) return;
  if (control.matches('div:not([role])')) control.setAttribute('role', 'button');
  const isTypedIn = control.matches('input, textarea');
  if (isTypedIn) control.setAttribute('aria-invalid', String(Boolean(props.error)));
  control.id = id;
  // A select or a picker is named by its label and by the choice that it shows.
  control.setAttribute('aria-labelledby', isTypedIn ? `${id}-label` : `${id}-label ${id}`);
  control.setAttribute('aria-describedby', `${id}-note`);
}

onMounted(nameControl);
onUpdated(nameControl);
</script>

<template>
  <div ref="field" class="field">
    <label :id="`${id}-label`" :for="id" :class="{ 'visually-hidden': hideLabel }">{{ label }}</label>
    <slot />
    <p v-show="error || warning || hint" :id="`${id}-note`" class="note" :class="{ warning, error }" aria-live="polite">
      {{ error || warning || hint }}
    </p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 4px;
  min-width: 0;
}

.field > :deep(.n-switch) {
  justify-self: start;
}

label {
  font-size: 13px;
  font-weight: 500;
}

.note {
  color: var(--muted);
  font-size: 12px;
}

.warning {
  color: var(--warning);
}

.error {
  color: var(--danger);
}
</style>
