<script setup lang="ts">
import { ChevronDown, ChevronUp, ReceiptText } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import type { DocumentView } from '../../../src/documents/view.ts';
import IconButton from '../../components/IconButton.vue';
import StatusTags from '../../components/StatusTags.vue';
import ThumbPicture from '../../components/ThumbPicture.vue';
import TickBox from '../../components/TickBox.vue';
import { categoryName, topicName } from '../../kit/catalog.ts';
import { fieldName, nameOf, pageOf, pictureOf, totalOf } from '../../kit/documents.ts';
import { day } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { isNarrow } from '../../kit/screen.ts';
import RowDetails from './RowDetails.vue';

const props = defineProps<{ document: DocumentView; selected: boolean; dayField: 'date' | 'due'; owner?: string }>();
defineEmits<{ select: [boolean] }>();
const expanded = ref(false);
const shownDay = computed(() => {
  const value = props.document[props.dayField];
  return value && day(value);
});
/** What a narrow screen has no columns for. */
const underName = computed(() => {
  const when = shownDay.value && props.dayField === 'due' ? `${fieldName('due')} ${shownDay.value}` : shownDay.value;
  return [when, props.owner].filter(Boolean).join(' · ');
});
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
          <p v-if="isNarrow && underName" class="muted under">{{ underName }}</p>
          <p v-else class="mono muted clip">{{ document.callCode }}</p>
        </div>
      </div>
    </td>
    <td class="wide">{{ shownDay || '—' }}</td>
    <td class="wide muted clip">
      {{ document.category ? categoryName(document.category) : topicName(document.topic) }}
    </td>
    <td v-if="owner" class="wide muted clip">{{ owner }}</td>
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
    <td class="details" :colspan="isNarrow ? 4 : owner ? 7 : 6"><RowDetails :document /></td>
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
