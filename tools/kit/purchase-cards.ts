/** What a card adds when a document belongs to a purchase that is already in. */
import type { CardAction } from '../../src/cards/card.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import { isFeeOn } from '../../src/purchases/comparing.ts';
import { answersTo } from '../../src/purchases/notices.ts';
import { isBill, isPayment } from '../../src/purchases/roles.ts';
import { excessOf } from '../../src/purchases/standing.ts';
import { excessOffer } from './excess.ts';
import { describePayment, shownMoney } from './invoices.ts';
import type { MessageContext, ToolResult } from './tool.ts';

interface PurchaseNote {
  text: string;
  buttons: CardAction[];
}

function paymentNote(invoice: DocumentRecord, context: MessageContext): string {
  const { t, day } = context.localizer;
  const named = {
    other: invoice.id,
    vendor: invoice.vendor ?? invoice.title,
    total: shownMoney(invoice.total, invoice, context),
  };
  const { open = 0, paidOn = null } = invoice.payment ?? {};
  if (open) return t('purchases.paysPart', { ...named, open: shownMoney(open, invoice, context) });
  return paidOn ? t('purchases.pays', { ...named, day: day(paidOn) }) : t('purchases.paysUndated', named);
}

/** `together` are the others of one message. Of two that are tied, the one that does not count speaks. */
async function noteOn(
  document: DocumentRecord,
  together: string[],
  context: MessageContext,
): Promise<PurchaseNote | null> {
  const { services, viewer, localizer } = context;
  const { documents, purchases } = services;
  const { id: code, maybeSameAs, samePurchaseAs } = document;
  const role = documents.purchaseSettling.roleOf(document);
  const separate = ({ id: other }: DocumentRecord): CardAction[] => [
    {
      label: localizer.t('purchases.isSeparate'),
      tool: 'settle_purchase',
      input: { callCode: code, other, same: false },
    },
  ];
  const other = await documents.find(viewer, maybeSameAs ?? samePurchaseAs ?? '');
  if (other && maybeSameAs) {
    const facts = {
      vendor: other.vendor ?? other.title,
      total: shownMoney(other.total, other, context),
      day: other.date ? localizer.day(other.date) : '–',
    };
    return {
      text: localizer.t('purchases.mayRepeat', { code, other: other.id, ...facts }),
      buttons: answersTo(code, other.id, localizer),
    };
  }
  if (other) {
    const pays = isPayment(role) && other.payment;
    const said = pays ? paymentNote(other, context) : localizer.t('purchases.repeats', { code, other: other.id });
    const excess = pays && role === 'note' ? excessOf(code, await documents.purchaseSettling.loadCluster(code)) : 0;
    const offer = excessOffer(other, { excess, date: document.date }, context);
    return { text: offer ? `${said}\n${offer.text}` : said, buttons: [...(offer?.buttons ?? []), ...separate(other)] };
  }
  if (!isBill(role)) {
    const invoice = await purchases.invoiceOf(viewer, document);
    return invoice && !together.length
      ? { text: localizer.t('purchases.belongsTo', { other: invoice.id }), buttons: [] }
      : null;
  }
  const tied = await documents.findMany(
    viewer,
    document.ties.map(({ to }) => to),
  );
  const charged = role === 'note' && tied.find((paper) => paper.payment && isFeeOn(document, paper));
  if (charged)
    return {
      text: `${localizer.t('purchases.onTop', { other: charged.id })} ${describePayment(charged, context)}`,
      buttons: [],
    };
  const replaced = tied.find((paper) => paper.samePurchaseAs === code && !together.includes(paper.id));
  return replaced
    ? { text: localizer.t('purchases.takesOver', { other: replaced.id }), buttons: separate(replaced) }
    : null;
}

/** Adds to the card of documents that were just filed or changed. */
export async function withPurchaseNotes(
  result: ToolResult,
  filed: DocumentRecord[],
  context: MessageContext,
): Promise<ToolResult> {
  const together = filed.length > 1 ? filed.map(({ id }) => id) : [];
  const tied = filed.filter(({ ties, tiedBy, voided }) => !voided && ties.length + tiedBy.length > 0);
  const notes = (await Promise.all(tied.map((document) => noteOn(document, together, context)))).flatMap(
    (note) => note ?? [],
  );
  if (!notes.length) return result;
  const { card } = result;
  return {
    ...result,
    card: {
      ...card,
      text: [card.text, ...notes.map(({ text }) => text)].filter(Boolean).join('\n'),
      buttons: [...notes.flatMap(({ buttons }) => buttons), ...(card.buttons ?? [])],
    },
  };
}
