<script setup lang="ts">
import { ChevronDown, ChevronUp, ReceiptText } from 'lucide-vue-next';
import { ref } from 'vue';
import { RouterLink } from 'vue-router';
import type { DocumentView } from '../../../src/documents/view.ts';
import IconButton from '../../components/IconButton.vue';
import StatusTags from '../../components/StatusTags.vue';
import ThumbPicture from '../../components/ThumbPicture.vue';
import TickBox from '../../components/TickBox.vue';
import { categoryName, topicName } from '../../kit/catalog.ts';
import { nameOf, pageOf, pictureOf, totalOf } from '../../kit/documents.ts';
import { day } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { isNarrow } from '../../kit/screen.ts';
import RowDetails from './RowDetails.vue';

defineProps<{ document: DocumentView; selected: boolean }>();
defineEmits<{ select: [boolean] }>();
const expanded = ref(false);
</script>

<template>
  <tr :class="{ selected }">
    <td class="control">
      <TickBox :label="document.callCode" :checked="selected" @update:checked="$emit('select', $event)" />
    </td>
    <td>
      <div class="identity">
        <ThumbPicture class="wide" :src="pictureOf(document, 240)" :icon="ReceiptText" />
        <div class="grow">
          <div class="row headline">
            <RouterLink class="name clip" :to="pageOf(document.callCode)">{{ nameOf(document) }}</RouterLink>
            <StatusTags :document />
          </div>
          <p v-if="isNarrow && document.date" class="muted under">{{ day(document.date) }}</p>
          <p v-else class="mono muted clip">{{ document.callCode }}</p>
        </div>
      </div>
    </td>
    <td class="wide">{{ document.date ? day(document.date) : '—' }}</td>
    <td class="wide muted clip">
      {{ document.category ? categoryName(document.category) : topicName(document.topic) }}
    </td>
    <td
      class="figure total"
      :class="{ uncounted: !document.counted, struck: document.status === 'void' || document.superseded }"
    >
      {{ totalOf(document) }}
    </td>
    <td class="control">
      <IconButton
        size="small"
        :icon="expanded ? ChevronUp : ChevronDown"
        :label="t('common.details')"
        :aria-expanded="expanded"
        @click="expanded = !expanded"
      />
    </td>
  </tr>
  <tr v-if="expanded">
    <td class="details" :colspan="isNarrow ? 4 : 6"><RowDetails :document /></td>
  </tr>
</template>

<style scoped>
.identity {
  display: flex;
  align-items: center;
  gap: 12px;
}

.headline {
  gap: 0 8px;
}

.mono {
  font-size: 11px;
}

.under {
  font-size: 12px;
}

.total {
  font-weight: 600;
  overflow-wrap: anywhere;
}

tr > td.muted,
tr > td.uncounted {
  color: var(--muted);
}

.struck {
  text-decoration: line-through;
}

tr > td.details {
  background: var(--page);
}
</style>
