<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { bearerToken } from '../kit/api.ts';

defineProps<{ to: string }>();
</script>

<template>
  <!-- The widget's frame holds the chat alone, so there a page opens in a tab of its own. -->
  <RouterLink :to="to" :target="bearerToken ? '_blank' : undefined"><slot /></RouterLink>
</template>
