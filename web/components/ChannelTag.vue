<script setup lang="ts">
import { NTag, type TagProps } from 'naive-ui';
import type { ChannelState } from '../../bots/statuses.ts';
import { type LabelKey, t } from '../kit/localizer.ts';

const MARKS: Record<ChannelState['state'], { type: TagProps['type']; label: LabelKey }> = {
  off: { type: 'default', label: 'channels.state.off' },
  starting: { type: 'info', label: 'channels.state.starting' },
  pairing: { type: 'warning', label: 'channels.state.pairing' },
  connected: { type: 'success', label: 'channels.state.connected' },
  failing: { type: 'error', label: 'channels.state.failing' },
};

defineProps<{ state: ChannelState['state'] }>();
</script>

<template>
  <NTag :type="MARKS[state].type" size="small" round :bordered="false">{{ t(MARKS[state].label) }}</NTag>
</template>
