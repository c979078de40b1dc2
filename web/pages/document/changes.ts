import type { CountAs } from '../../../src/documents/document.ts';
import { isAmountField, typeOfField } from '../../../src/documents/fields.ts';
import type { Change, VersionView } from '../../../src/documents/history.ts';
import { categoryName, extraFieldAt, topicName } from '../../kit/catalog.ts';
import { COUNT_AS_LABELS } from '../../kit/counting.ts';
import { fieldName } from '../../kit/documents.ts';
import { day, money } from '../../kit/format.ts';
import { say, t } from '../../kit/localizer.ts';

/** A field's value as people read it. An amount is in the currency of its own version. */
function shown(field: string, value: string | null, version: VersionView | undefined): string | null {
  if (value === null) return null;
  if (isAmountField(field)) return version?.currency ? money(value, version.currency) : value;
  if ((typeOfField(field) ?? extraFieldAt(field)?.type) === 'day') return day(value);
  switch (field) {
    case 'topic':
      return topicName(value);
    case 'category':
      return categoryName(value);
    case 'paidWith':
      return fieldName(`paidWith.${value}`);
    case 'doubts':
      return value.split(', ').map(fieldName).join(', ');
    case 'countAs':
      return t(COUNT_AS_LABELS[value as CountAs]);
    case 'voided':
      return t('common.yes');
    default:
      return value;
  }
}

/** What a version changed. The text is left out: it goes by a hash, and follows the file. */
export function differencesIn(version: VersionView, before: VersionView | undefined): Change[] {
  return version.changes
    .filter(({ field }) => field !== 'text')
    .map(({ field, from, to }) => ({
      field: say(extraFieldAt(field)?.name ?? { en: fieldName(field) }),
      from: shown(field, from, before),
      to: shown(field, to, version),
    }));
}

/** Whether this person has a correction left to take back. */
export function canUndo(versions: VersionView[], personId: string | undefined): boolean {
  const undone = new Set(versions.map(({ undoes }) => undoes));
  return versions.some(
    ({ revision, authorId, undoes }) =>
      revision > 0 && authorId === personId && undoes === null && !undone.has(revision),
  );
}
