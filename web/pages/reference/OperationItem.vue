<script setup lang="ts">
import { computed, ref } from 'vue';
import { t } from '../../kit/localizer.ts';
import { curlOf, fieldOf, fieldsIn, type Operation } from './openapi.ts';

const props = defineProps<{ operation: Operation }>();
const opened = ref(false);
const example = computed(() => curlOf(props.operation, location.origin));

const parts = computed(() => {
  const { parameters, requestBody, responses } = props.operation;
  const [status, { content = {} } = {}] = Object.entries(responses)[0] ?? [];
  const sent = [
    {
      title: t('reference.parameters'),
      fields: parameters.map(({ name, schema, required }) => fieldOf(name, schema, required)),
    },
    { title: t('reference.body'), fields: fieldsIn(requestBody?.content) },
  ];
  const answer = {
    title: `${t('reference.answer')} · ${status} ${Object.keys(content).join(', ')}`,
    fields: fieldsIn(content).map((field) => ({ ...field, required: false })),
  };
  return [...sent.filter(({ fields }) => fields.length), answer];
});
</script>

<template>
  <details @toggle="opened = true">
    <summary>
      <code class="method" :class="operation.method.toLowerCase()">{{ operation.method }}</code>
      <code class="path">{{ operation.path }}</code>
      <span class="muted summary">{{ operation.summary }}</span>
    </summary>
    <div v-if="opened" class="stack body">
      <p v-if="operation.description">{{ operation.description }}</p>
      <code class="example">{{ example }}</code>
      <div v-for="{ title, fields } in parts" :key="title">
        <h3>{{ title }}</h3>
        <div v-for="(field, position) in fields" :key="position" class="field">
          <code
            >{{ field.name }}
            <span v-if="field.required" class="required">{{ t('reference.required') }}</span></code
          >
          <code class="muted">{{ field.type }}</code>
          <span>{{ field.note }}</span>
        </div>
      </div>
    </div>
  </details>
</template>

<style scoped>
details + details {
  border-top: 1px solid var(--line);
}

summary {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 2px 12px;
  padding: 9px 14px;
  overflow-wrap: anywhere;
  outline-offset: -2px;
  cursor: pointer;
}

summary:hover {
  background: var(--page);
}

.method {
  width: 46px;
  color: var(--accent);
  font-weight: 700;
}

.get {
  color: var(--info);
}

.delete {
  color: var(--danger);
}

.path {
  flex: 1 1 240px;
  font-size: 13px;
}

.summary {
  flex: 1 1 420px;
}

.body {
  padding: 4px 14px 16px;
}

h3 {
  margin-bottom: 4px;
  font-size: 13px;
}

.example {
  padding: 12px;
  border-radius: 8px;
  background: var(--sunken);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

.field {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
  align-items: baseline;
  column-gap: 12px;
  padding: 4px 0;
  border-top: 1px solid var(--line);
  font-size: 13px;
  overflow-wrap: anywhere;
}

.required {
  color: var(--warning);
}
</style>
