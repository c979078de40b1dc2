/** A document's purchase from quote to payment, for its page. */
import { linksOf } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { viewOf } from '../documents/view.ts';
import { toAmount } from '../lib/money.ts';
import { canSee, type Viewer } from '../people/person.ts';
import { tiedTo } from './cluster.ts';
import type { Paper } from './comparing.ts';
import { areTied, isLive, purchasesAmong } from './grouping.ts';
import { isBill, ROLES_IN_PURCHASE } from './roles.ts';
import type { PurchaseView } from './view.ts';

const placeOf = ({ role }: Paper): number => (role ? ROLES_IN_PURCHASE.indexOf(role) : -1);
const byStage = (a: Paper, b: Paper): number => placeOf(a) - placeOf(b) || (a.date ?? '').localeCompare(b.date ?? '');
const areRelated = (one: Paper, other: Paper): boolean =>
  areTied('related', one, other) || linksOf(one).some(({ to }) => to === other.id);

export async function timelineOf(documents: Documents, viewer: Viewer, callCode: string): Promise<PurchaseView> {
  const { roleOf, loadCluster } = documents.purchaseSettling;
  const { id } = await documents.get(viewer, callCode);
  const cluster = await loadCluster(id);
  const purchases = purchasesAmong(cluster);
  const purchaseWith = (paper?: Paper): Paper[] =>
    purchases.find(({ papers }) => paper && papers.includes(paper))?.papers ?? [];
  const self = cluster[0] as Paper;
  const own = purchaseWith(self);
  // A typed fee is a purchase of its own, and still belongs to its invoice.
  const billed =
    isBill(self.role) && self.role !== 'note'
      ? []
      : cluster.filter((other) => isBill(other.role) && areTied('related', self, other));
  const isSeen = (paper: Paper): boolean => canSee(viewer, paper);
  const shown = new Map(
    [...own, ...billed.filter(isSeen).flatMap(purchaseWith)].filter(isSeen).map((one) => [one.id, one]),
  );

  // Twice, since a delivery note may cite only the order.
  for (let step = 0; step < 2; step++) {
    const near = [...shown.values()];
    const codes = near.flatMap((paper) => [...tiedTo(paper), ...linksOf(paper).map(({ to }) => to)]);
    for (const document of await documents.findMany(viewer, codes)) {
      const paper = { ...document, role: roleOf(document) };
      const belongs = paper.role && !isBill(paper.role) && near.some((one) => areRelated(one, paper));
      if (belongs && !shown.has(paper.id)) shown.set(paper.id, paper);
    }
  }

  const papers = [...shown.values()].filter((paper) => paper.id === id || !paper.voided).sort(byStage);
  const isInQuestion = (other: Paper): boolean =>
    own.some((one) => one.maybeSameAs === other.id || other.maybeSameAs === one.id) ||
    own.some(
      (one) => isSeen(one) && isLive(one) && isLive(other) && !own.includes(other) && areTied('elsewhere', one, other),
    );
  return {
    papers: papers.map((paper) => ({ role: paper.role, document: viewOf(paper) })),
    payments: papers.flatMap((paper) =>
      paper.payments.map(({ amount, ...payment }) => ({
        ...payment,
        callCode: paper.id,
        amount: amount !== null && payment.currency ? toAmount(amount, payment.currency) : null,
      })),
    ),
    inQuestion: cluster.filter((other) => isSeen(other) && isInQuestion(other)).map(viewOf),
  };
}
