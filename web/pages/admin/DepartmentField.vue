<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import FormField from '../../components/FormField.vue';
import OptionPicker from '../../components/OptionPicker.vue';
import { t } from '../../kit/localizer.ts';

const id = defineModel<string>('id', { required: true });
/** Null while one of those that exist is chosen. */
const newName = defineModel<string | null>('newName', { required: true });
</script>

<template>
  <div class="row department">
    <FormField v-if="newName === null" class="grow" :label="t('common.department')">
      <OptionPicker v-model="id" source="departments" :title="t('common.department')" />
    </FormField>
    <FormField v-else class="grow" :label="t('admin.people.newDepartmentName')">
      <NInput v-model:value="newName" placeholder="" :maxlength="120" :input-props="{ required: true }" />
    </FormField>
    <NButton @click="newName = newName === null ? '' : null">
      {{ t(newName === null ? 'admin.people.newDepartment' : 'admin.people.pickDepartment') }}
    </NButton>
  </div>
</template>

<style scoped>
.department {
  align-items: flex-end;
}
</style>
