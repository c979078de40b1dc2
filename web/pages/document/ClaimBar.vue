<script setup lang="ts">
import type { DocumentView } from '../../../src/documents/view.ts';
import AppLink from '../../components/AppLink.vue';
import { workingOf } from '../../kit/claims.ts';
import { totalOf } from '../../kit/documents.ts';
import { t } from '../../kit/localizer.ts';

defineProps<{ document: DocumentView }>();
</script>

<template>
  <p v-if="document.allowance || document.claimId" class="panel row">
    <span v-if="document.allowance && document.currency" class="grow">
      {{ workingOf(document.allowance, document.currency) }} = <strong>{{ totalOf(document) }}</strong>
    </span>
    <AppLink v-if="document.claimId" :to="`/claims/${document.claimId}`">{{ t('claims.inClaim') }}</AppLink>
  </p>
</template>
