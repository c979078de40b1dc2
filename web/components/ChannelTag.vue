<script setup lang="ts">
import { NTag, type TagProps } from 'naive-ui';
import type { ChannelState } from '../../bots/statuses.ts';
import { type Phrase, say } from '../kit/voice.ts';

const MARKS: Record<ChannelState['state'], Phrase & Pick<TagProps, 'type'>> = {
  off: { type: 'default', en: 'Off', id: 'Mati' },
  starting: { type: 'info', en: 'Starting', id: 'Memulai' },
  pairing: { type: 'warning', en: 'Waiting for a phone', id: 'Menunggu ponsel' },
  connected: { type: 'success', en: 'Connected', id: 'Tersambung' },
  failing: { type: 'error', en: 'Needs attention', id: 'Perlu perhatian' },
};

defineProps<{ state: ChannelState['state'] }>();
</script>

<template>
  <NTag :type="MARKS[state].type" size="small" round :bordered="false">{{ say(MARKS[state]) }}</NTag>
</template>
