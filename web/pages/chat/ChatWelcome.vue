<script setup lang="ts">
import { ChartColumn, CircleHelp, Fuel, ReceiptText } from 'lucide-vue-next';
import { useAction } from '../../kit/action.ts';
import { request } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';
import { send } from './outbox.ts';

const SAMPLE = 'sample-receipt.jpg';
const EXAMPLES = [
  {
    icon: Fuel,
    title: 'chat.welcome.expense',
    text: 'chat.welcome.expenseExample',
  },
  {
    icon: ChartColumn,
    title: 'chat.welcome.question',
    text: 'chat.welcome.questionExample',
  },
  {
    icon: CircleHelp,
    title: 'chat.welcome.help',
    text: 'chat.welcome.helpExample',
  },
] as const;

const sample = useAction(async () => {
  const photo = await (await request(`/${SAMPLE}`)).blob();
  send({ files: [new File([photo], SAMPLE, { type: photo.type })] });
});
</script>

<template>
  <div class="welcome">
    <img src="/logo.svg" alt="" width="48" height="48">
    <h2>{{ t('chat.welcome.hello') }}, {{ me?.name.split(' ')[0] }}</h2>
    <p class="muted">
      {{ t('chat.welcome.intro') }}
    </p>
    <div class="tries">
      <button type="button" class="panel" @click="sample.run()">
        <ReceiptText :size="20" aria-hidden="true" />
        <strong>{{ t('chat.welcome.sample') }}</strong>
        <span class="muted">{{ t('chat.welcome.sampleHint') }}</span>
      </button>
      <button
        v-for="{ icon, title, text } in EXAMPLES"
        :key="text"
        type="button"
        class="panel"
        @click="send({ text: t(text) })"
      >
        <component :is="icon" :size="20" aria-hidden="true" />
        <strong>{{ t(title) }}</strong>
        <span class="muted">“{{ t(text) }}”</span>
      </button>
    </div>
  </div>
</template>

<style scoped>
.welcome {
  display: grid;
  justify-items: center;
  gap: 8px;
  margin: auto 0;
  text-align: center;
}

h2 {
  margin-top: 4px;
  font-size: 26px;
  letter-spacing: -0.02em;
}

p {
  max-width: 50ch;
}

.tries {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
  gap: 10px;
  width: min(100%, 640px);
  margin-top: 16px;
}

button {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  column-gap: 12px;
  padding: 12px 14px;
  color: inherit;
  font: inherit;
  font-size: 13px;
  text-align: left;
  cursor: pointer;
}

button:hover {
  border-color: var(--accent);
}

svg {
  grid-row: span 2;
  color: var(--accent);
}

strong {
  font-size: 14px;
  font-weight: 600;
}
</style>
