<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import SortHeading from '../../components/SortHeading.vue';
import TablePanel from '../../components/TablePanel.vue';
import TickBox from '../../components/TickBox.vue';
import { fieldName } from '../../kit/documents.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { optionsWithKeys } from '../../kit/options.ts';
import { hasRole } from '../../kit/session.ts';
import type { Criteria } from './criteria.ts';
import DocumentRow from './DocumentRow.vue';

const props = defineProps<{ documents: DocumentView[]; selected: Set<string>; criteria: Criteria }>();
const sort = computed({ get: () => props.criteria.address.sort, set: (value) => props.criteria.set('sort', value) });
/** An answer has its own order. */
const isAnswer = computed(() => Boolean(props.criteria.values.q));
const dayField = computed(() => {
  const isAboutPaying = props.criteria.values.payment || props.criteria.values.dueBy;
  return sort.value?.endsWith('due') || (isAboutPaying && !sort.value?.endsWith('date')) ? 'due' : 'date';
});

/** A member sees only their own. */
const showsOwners = hasRole('manager');
const ownerIds = computed(() =>
  showsOwners ? [...new Set(props.documents.map(({ ownerId }) => ownerId))].sort() : [],
);
const owners = useLoad(() => optionsWithKeys('people', ownerIds.value), { watch: () => ownerIds.value.join() });
/** Someone who is disabled is in no list, and goes by the handle that begins the call code. */
const ownerOf = ({ ownerId, callCode }: DocumentView): string =>
  String(owners.data?.find(({ key }) => key === ownerId)?.record.name ?? callCode.split('-')[0]);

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
        <SortHeading v-model="sort" column="vendor" :label="t('documents.document')" :disabled="isAnswer" />
        <SortHeading
          v-model="sort"
          class="wide date"
          :column="dayField"
          :label="fieldName(dayField)"
          :descends-first="dayField === 'date'"
          :disabled="isAnswer"
        />
        <th class="wide category">{{ fieldName('category') }}</th>
        <th v-if="showsOwners" class="wide category">{{ t('documents.owner') }}</th>
        <SortHeading
          v-model="sort"
          class="figure total"
          column="total"
          :label="fieldName('total')"
          descends-first
          :disabled="isAnswer"
        />
        <th class="control"><span class="visually-hidden">{{ t('common.details') }}</span></th>
      </tr>
    </thead>
    <tbody>
      <DocumentRow
        v-for="document in documents"
        :key="document.callCode"
        :document
        :day-field
        :owner="showsOwners ? ownerOf(document) : undefined"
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
  width: 15%;
}

.total {
  width: clamp(108px, 13vw, 170px);
}
</style>
