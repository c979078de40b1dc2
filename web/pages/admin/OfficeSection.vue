<script setup lang="ts">
import LoadState from '../../components/LoadState.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import AllowanceRates from './AllowanceRates.vue';
import OfficeForm from './OfficeForm.vue';
import RecheckPanel from './RecheckPanel.vue';

const load = useLoad(() => api.get('/api/admin/office'), { live: [] });
</script>

<template>
  <LoadState v-slot="{ data }" :load>
    <OfficeForm :office="data" />
    <AllowanceRates :currency="data.currency" />
    <RecheckPanel />
  </LoadState>
</template>
