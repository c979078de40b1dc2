<script setup lang="ts">
import LoadState from '../../components/LoadState.vue';
import { api } from '../../kit/api.ts';
import { followChannels } from '../../kit/channels.ts';
import { useLoad } from '../../kit/load.ts';
import ChannelPanel from './ChannelPanel.vue';

const load = useLoad(() => api.get('/api/admin/channels'), { live: [] });
followChannels(load);
</script>

<template>
  <LoadState v-slot="{ data }" :load>
    <ChannelPanel v-for="channel in data.channels" :key="channel.name" :channel />
  </LoadState>
</template>
