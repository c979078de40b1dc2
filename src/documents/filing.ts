import { createKeyedMutex } from '../lib/async.ts';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import type { Departments } from '../people/departments.ts';
import type { Owned, Person } from '../people/person.ts';
import type { FileRef } from '../platform/files/files.ts';
import { findOne, MAX_WRITE_ATTEMPTS, writeKeptFailing } from '../platform/store/records.ts';
import { citing, type Payment, UNTIED } from '../purchases/purchase.ts';
import type { PurchaseSettling } from '../purchases/settling.ts';
import type { CitedNumber } from '../reading/reading.ts';
import { type Catalog, guessCategory, requireTopic } from '../topics/catalog.ts';
import { findField } from '../topics/topic-fields.ts';
import type { VendorCorrections } from '../vendors/corrections.ts';
import type { Vendors } from '../vendors/vendors.ts';
import { callCodeOf, seriesOf } from './call-code.ts';
import { type Citing, citedBy } from './citations.ts';
import { applyFields, changesBetween, derivedFrom, type Fields } from './content.ts';
import { type Allowance, BLANK, type Content, type DocumentRecord } from './document.ts';
import { readExtra, statedExtra } from './extra.ts';
import { type DocumentRepository, type Settle, unseenFrom } from './repository.ts';

export interface NewDocument {
  /** The same cause files one document, however often it comes. */
  cause: string;
  /** A stated category beats the one remembered for the vendor, which beats a read or guessed one. */
  fields: Fields & { title: string; topic: string };
  file?: FileRef;
  doubts?: string[];
  /** The fields were read by a machine rather than stated by a person. */
  read?: boolean;
  /** With `read`: what the person stated along with the file. It beats `fields`. */
  stated?: Fields;
  cites?: CitedNumber[];
  allowance?: Allowance;
  /** The paper says that it is paid. */
  paid?: boolean;
  /** If it looks like a purchase that is already in, it is left out of the totals until someone answers. */
  asks?: boolean;
}

export interface Filing {
  /** Returns the owner's live document instead when it has the same cause or the same file. */
  file(owner: Person, draft: NewDocument): Promise<DocumentRecord>;
  byCause(cause: string): Promise<DocumentRecord | null>;
}

const PRINTED_PAYMENT: Payment = { id: 'printed', source: 'paper', date: null, amount: null, currency: null };

type Place = Owned & Pick<DocumentRecord, 'id' | 'series' | 'sequence'>;

/** A document as it is at revision 0. */
export function newRecord(
  place: Place,
  content: Content,
  { cause, fields, read = false, stated: said = {} }: NewDocument,
): DocumentRecord {
  const at = now();
  const { extra, ...own } = read ? said : fields;
  const stated = [
    ...Object.entries(own).flatMap(([field, value]) => (value == null ? [] : field)),
    ...statedExtra({ fields: [] }, extra),
  ];
  // Node 20 takes many times as long over a large object that starts with a spread.
  return {
    cause,
    ...place,
    ...content,
    ...derivedFrom(content),
    order: newId(),
    filedAt: at,
    changedAt: at,
    approval: null,
    supersededBy: null,
    ...UNTIED,
    successors: [],
    unsettled: false,
    links: [],
    // Until the repository writes it.
    counted: false,
    notCounted: 'unconfirmed',
    unseen: unseenFrom(0),
    versions: [{ authorId: place.ownerId, at, cause, read, stated, changes: changesBetween(BLANK, content) }],
  };
}

export function createFiling(parts: {
  repository: DocumentRepository;
  catalog: Catalog;
  departments: Departments;
  vendors: Vendors;
  corrections: VendorCorrections;
  cite: Citing;
  purchaseSettling: PurchaseSettling;
  settle: Settle;
}): Filing {
  const { repository, catalog, departments, vendors, corrections, cite, purchaseSettling, settle } = parts;
  // The unique index is what keeps sequences right; taking turns only spares this process from racing itself.
  const withLock = createKeyedMutex();
  const byCause: Filing['byCause'] = (cause) => findOne(repository.records, { cause });

  async function contentOf(
    owner: Person,
    { file, doubts = [], read, paid, allowance, ...draft }: NewDocument,
  ): Promise<Content> {
    const fields = { ...draft.fields, ...draft.stated };
    const { title, topic, text = '' } = fields;
    const [found, said] = read ? [draft.fields.extra, draft.stated?.extra] : [undefined, fields.extra];
    const extra = { ...readExtra(requireTopic(catalog, topic), text, owner.locale, found), ...said };
    const content = applyFields(
      catalog,
      { ...BLANK, title, topic, doubts, allowance: allowance ?? null },
      { ...fields, extra },
      owner.currency,
    );
    if (content.vendor) {
      const { vendor, category } = await corrections.recall(owner.id, content.vendor);
      if (title === content.vendor) content.title = vendor;
      content.vendor = vendor;
      content.category = read ? (category ?? content.category) : (content.category ?? category);
      await vendors.register(vendor);
    }
    const isExpense = requireTopic(catalog, topic).expense || content.countAs === 'expense';
    if (isExpense) {
      content.category ??= guessCategory(catalog, `${title} ${content.vendor ?? ''} ${read ? '' : text}`);
    }
    const isInvoice = purchaseSettling.roleOf(content) === 'invoice';
    if (paid && isInvoice) content.payments = [PRINTED_PAYMENT];
    // How a person usually pays says nothing of an invoice, which nobody may have paid yet.
    if (isExpense && !isInvoice && fields.paidWith === undefined) content.paidWith = owner.paidWith ?? null;
    return { ...content, file: file ?? null, textId: await repository.keepText(text) };
  }

  async function file(owner: Person, draft: NewDocument): Promise<DocumentRecord> {
    const department = await departments.get(owner.departmentId);
    if (!department) {
      throw ArsipError.of('invalid', 'owner.missing');
    }
    const topic = requireTopic(catalog, draft.fields.topic);
    const content = await contentOf(owner, draft);
    const links = await cite(owner.id, content, draft.fields.text ?? '', 0);
    const cites = citedBy(content, draft.fields.text ?? '', draft.cites);
    const unmatched = await purchaseSettling.scopeFor(content, { cites, asks: draft.asks ?? false });
    const related = { links, ...citing(cites), unmatched, unsettled: unmatched !== null };
    const series = seriesOf(owner.handle, department.code, topic.code);
    const labelled = content.extra?.[findField(topic.fields, topic.feature)?.key ?? ''] ?? null;
    const features = [labelled, topic.feature === 'vendor' ? null : content.number, content.vendor];

    const inserted = await withLock(series, async () => {
      for (let attempt = 0; attempt < MAX_WRITE_ATTEMPTS; attempt++) {
        const last = await findOne(repository.records, { series }, { orderBy: 'sequence', descending: true });
        const sequence = (last?.sequence ?? 0) + 1;
        const id = callCodeOf(series, features, sequence);
        const place = { id, series, sequence, ownerId: owner.id, departmentId: department.id };
        const record = await repository.guards.pass(null, { ...newRecord(place, content, draft), ...related });
        // The insert itself claims the sequence, so a crash leaves no gap.
        const filed =
          (await repository.records.insert(record)) ??
          (await byCause(draft.cause)) ??
          (draft.file && (await findOne(repository.records, { liveFile: draft.file.sha256, ownerId: owner.id })));
        if (filed) return filed;
      }
      throw writeKeptFailing();
    });
    const document = (inserted.unsettled && (await settle(inserted.id))) || inserted;
    await repository.announce(document);
    return document;
  }

  return { file, byCause };
}
