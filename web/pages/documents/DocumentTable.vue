<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import TablePanel from '../../components/TablePanel.vue';
import TickBox from '../../components/TickBox.vue';
import { fieldName } from '../../kit/documents.ts';
import { t } from '../../kit/localizer.ts';
import DocumentRow from './DocumentRow.vue';

const props = defineProps<{ documents: DocumentView[]; selected: Set<string> }>();
const allSelected = computed(() => props.documents.every(({ callCode }) => props.selected.has(callCode)));

function select(documents: DocumentView[], isSelected: boolean): void {
  for (const { callCode } of documents) props.selected[isSelected ? 'add' : 'delete'](callCode);
}
</script>

<template>
  <TablePanel :label="t('documents.documents')">
    <thead>
      <tr>
        <th class="control">
          <TickBox
            :label="t('documents.selectAll')"
            :checked="allSelected"
            @update:checked="select(documents, $event)"
          />
        </th>
        <th>{{ t('documents.document') }}</th>
        <th class="wide date">{{ fieldName('date') }}</th>
        <th class="wide category">{{ fieldName('category') }}</th>
        <th class="figure total">{{ fieldName('total') }}</th>
        <th class="control"><span class="visually-hidden">{{ t('common.details') }}</span></th>
      </tr>
    </thead>
    <tbody>
      <DocumentRow
        v-for="document in documents"
        :key="document.callCode"
        :document
        :selected="selected.has(document.callCode)"
        @select="select([document], $event)"
      />
    </tbody>
  </TablePanel>
</template>

<style scoped>
.date {
  width: 130px;
}

.category {
  width: 17%;
}

.total {
  width: clamp(108px, 13vw, 170px);
}
</style>
