<script setup lang="ts">
import LoadState from '../../components/LoadState.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import PolicyForm from './PolicyForm.vue';

const load = useLoad(() => Promise.all([api.get('/api/admin/policy'), api.get('/api/admin/people')]));
</script>

<template>
  <LoadState v-slot="{ data: [policy, { people }] }" :load>
    <PolicyForm :policy :people @saved="load.reload()" />
  </LoadState>
</template>
