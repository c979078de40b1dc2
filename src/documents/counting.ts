/** The one rule of what counts as spending. The repository applies it to every write, and every figure reads its result. */
import { type Catalog, kindOfTopic, type Topic } from '../topics/catalog.ts';
import type { PaperKind } from '../topics/paper-kinds.ts';
import type { DocumentRecord, NotCounted } from './document.ts';

export type Counting = Pick<DocumentRecord, 'counted' | 'notCounted'>;
type Judged = Pick<
  DocumentRecord,
  'voided' | 'supersededBy' | 'topic' | 'countAs' | 'samePurchaseAs' | 'maybeSameAs' | 'doubts' | 'approval' | 'seal'
>;

/** These doubts are about whether money was spent at all. With any other, the document counts while it is in review. */
export const UNCONFIRMING_DOUBTS = ['topic'];

export const isUnconfirmed = ({ countAs, doubts }: Pick<Judged, 'countAs' | 'doubts'>): boolean =>
  !countAs && doubts.some((doubt) => UNCONFIRMING_DOUBTS.includes(doubt));

export const expenseTopicsOf = ({ topics }: { topics: Pick<Topic, 'code' | 'expense'>[] }): string[] =>
  topics.filter(({ expense }) => expense).map(({ code }) => code);

/** Nobody looks for these in spending, so a figure of it does not say that it left them out. */
const UNRELATED: PaperKind[] = [
  'sales_order',
  'purchase_request',
  'income',
  'statement',
  'remittance',
  'payslip',
  'contract',
];

/** The topics of expenses and of what could be taken for one, such as a quote. */
export const purchaseTopicsOf = (catalog: Catalog): string[] =>
  catalog.topics.flatMap(({ code, expense }) =>
    expense || !UNRELATED.includes(kindOfTopic(catalog, code)) ? code : [],
  );

function reasonAgainst(document: Judged, expenseTopics: string[]): NotCounted | null {
  const { countAs } = document;
  if (document.voided) return 'void';
  if (document.supersededBy) return 'superseded';
  if (countAs ? countAs === 'other' : !expenseTopics.includes(document.topic)) return 'topic';
  if (document.samePurchaseAs) return 'same_purchase';
  if (document.maybeSameAs || isUnconfirmed(document)) return 'unconfirmed';
  if (document.approval?.status === 'rejected') return 'rejected';
  return countAs === 'personal' ? 'personal' : null;
}

/** In a closed month, what counted goes on counting, and nothing else starts to. */
export function countingOf(document: Judged, expenseTopics: string[]): Counting {
  const { seal } = document;
  const notCounted = seal?.counted ? null : (reasonAgainst(document, expenseTopics) ?? (seal ? 'late' : null));
  return { counted: notCounted === null, notCounted };
}

export function isMiscounted(document: DocumentRecord, expenseTopics: string[]): boolean {
  const { counted, notCounted } = countingOf(document, expenseTopics);
  return document.counted !== counted || document.notCounted !== notCounted;
}
