<script setup lang="ts">
import { ChartColumn, CircleHelp, Fuel, ReceiptText } from 'lucide-vue-next';
import { useAction } from '../../kit/action.ts';
import { request } from '../../kit/api.ts';
import { me } from '../../kit/session.ts';
import { say } from '../../kit/voice.ts';
import { send } from './outbox.ts';

const SAMPLE = 'sample-receipt.jpg';
const PHRASES = [
  {
    icon: Fuel,
    title: { en: 'Type an expense', id: 'Ketik pengeluaran' },
    text: { en: 'paid $45.50 to Shell for gas today', id: 'bayar bensin 50rb di Pertamina kemarin' },
  },
  {
    icon: ChartColumn,
    title: { en: 'Ask a question', id: 'Ajukan pertanyaan' },
    text: { en: 'how much did we spend this month?', id: 'berapa pengeluaran bulan ini?' },
  },
  {
    icon: CircleHelp,
    title: { en: 'See what else I do', id: 'Lihat kemampuan lain' },
    text: { en: 'help', id: 'bantuan' },
  },
];

const sample = useAction(async () => {
  const photo = await (await request(`/${SAMPLE}`)).blob();
  send({ files: [new File([photo], SAMPLE, { type: photo.type })] });
});
</script>

<template>
  <div class="welcome">
    <img src="/logo.svg" alt="" width="48" height="48">
    <h2>{{ say({ en: 'Hello', id: 'Halo' }) }}, {{ me?.name.split(' ')[0] }}</h2>
    <p class="muted">
      {{
        say({
          en: 'Drop in a receipt, an invoice or a spreadsheet, or tell me what you paid. I file it, and find it again when you ask.',
          id: 'Kirim struk, faktur atau lembar kerja, atau sebutkan apa yang Anda bayar. Saya arsipkan, dan carikan lagi saat Anda tanya.',
        })
      }}
    </p>
    <div class="tries">
      <button type="button" class="panel" @click="sample.run()">
        <ReceiptText :size="20" aria-hidden="true" />
        <strong>{{ say({ en: 'Try a sample receipt', id: 'Coba struk contoh' }) }}</strong>
        <span class="muted">{{
          say({ en: 'Watch a photo being read and filed', id: 'Lihat foto dibaca dan diarsipkan' })
        }}</span>
      </button>
      <button
        v-for="{ icon, title, text } in PHRASES"
        :key="text.en"
        type="button"
        class="panel"
        @click="send({ text: say(text) })"
      >
        <component :is="icon" :size="20" aria-hidden="true" />
        <strong>{{ say(title) }}</strong>
        <span class="muted">“{{ say(text) }}”</span>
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
