import type { Viewer } from '../people/person.ts';
import type { FileRef } from '../platform/files/files.ts';
import { update } from '../platform/store/records.ts';
import type { Payment } from '../purchases/purchase.ts';
import { type Catalog, findTopic, requireTopic } from '../topics/catalog.ts';
import type { VendorCorrections } from '../vendors/corrections.ts';
import { withApproval } from './approval.ts';
import { type Citing, citedBy } from './citations.ts';
import { applyFields, type Fields } from './content.ts';
import { type Allowance, type Approval, contentAt, type DocumentRecord, revisionOf, statedFields } from './document.ts';
import { type ExtraChanges, extraPathOf, readExtra, statedExtra } from './extra.ts';
import { AMOUNT_FIELDS } from './fields.ts';
import type { DocumentRepository } from './repository.ts';
import type { NextVersion, Versioning } from './versioning.ts';

export interface Revision {
  cause: string;
  fields?: Fields;
  file?: FileRef;
  voided?: boolean;
  /** Replaces the doubts. Without it, each stated field loses its doubt. */
  doubts?: string[];
  /** The fields were read by a machine, so they give way to whatever a person has stated. */
  read?: boolean;
  /** With `read`: what the person stated along with the file. */
  stated?: Fields;
  /** How its new amount was worked out. Any other change of the amount ends the working that it had. */
  allowance?: Allowance;
  /** Makes the new list of payments from the document's newest state. */
  payments?(document: DocumentRecord): Payment[];
}

export interface Revising {
  /** Adds a version, unless nothing changes or this cause has made one. */
  revise(viewer: Viewer, callCode: string, revision: Revision): Promise<DocumentRecord>;
  recordApproval(callCode: string, approval: Approval | null): Promise<void>;
}

const given = (fields: Fields = {}, keep: (field: string) => boolean = () => true): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([field, value]) => value !== undefined && keep(field)));

/** What a reading adds to a document. What it did not find stays as it was, and no stored amount changes its currency. */
function newsIn(reading: Fields = {}, document: DocumentRecord): Fields {
  const { items, text, currency, ...read } = reading;
  const found = { ...read, ...(items?.length && { items }), ...(text?.trim() && { text }) };
  if (!currency || document.total === null || currency === document.currency) return { ...found, currency };
  return read.total ? { tax: null, items: [], ...found, currency } : { ...found, tax: undefined, items: undefined };
}

/** The fields that a reading must leave alone. A person's amount holds its currency, and so bars amounts in another. */
function heldFields(document: DocumentRecord, reading: Fields): Set<string> {
  const held = statedFields(document.versions);
  held.delete('text');
  if (AMOUNT_FIELDS.some((field) => held.has(field))) held.add('currency');
  const isForeign = reading.currency && reading.currency !== document.currency;
  return held.has('currency') && isForeign ? new Set([...held, ...AMOUNT_FIELDS]) : held;
}

/** The doubts after a revision. A new file is read for its facts, so it neither raises nor settles a doubt of the topic. */
function doubtsAfter(before: string[], { doubts, read, fields }: Revision, settled: Set<string>): string[] {
  const keepsTopic = read && !fields?.topic;
  const isKept = (field: string): boolean => Boolean(keepsTopic) && field === 'topic';
  const raised = doubts ? [...doubts.filter((field) => !isKept(field)), ...before.filter(isKept)] : before;
  return raised.filter((field) => !settled.has(field));
}

/** An expense in a closed month may still get its first file, but of what is read from that only the text. */
function asProofIfSealed({ seal, file }: DocumentRecord, revision: Revision): Revision {
  if (!seal?.counted || file || !revision.read) return revision;
  return { ...revision, fields: { text: revision.fields?.text }, doubts: undefined };
}

export function createRevising(parts: {
  repository: DocumentRepository;
  catalog: Catalog;
  corrections: VendorCorrections;
  cite: Citing;
  addVersion: Versioning;
}): Revising {
  const { repository, catalog, corrections, cite, addVersion } = parts;

  async function taught(ownerId: string, reading: Fields = {}): Promise<Fields> {
    if (!reading.vendor) return reading;
    const { vendor, category } = await corrections.recall(ownerId, reading.vendor);
    return { ...reading, vendor, category: category ?? reading.category };
  }

  /** A new text, or another topic, is read for the further fields that no person has stated. */
  async function extraReadAnew(
    document: DocumentRecord,
    { topic, text }: Fields,
    found: ExtraChanges | undefined,
    { locale }: Viewer,
  ): Promise<ExtraChanges> {
    const home = findTopic(catalog, topic ?? document.topic);
    if (!home?.fields.length || (text === undefined && home.code === document.topic)) return {};
    const held = statedFields(document.versions);
    const read = readExtra(home, text ?? (await repository.textOf(document)), locale, found);
    return Object.fromEntries(Object.entries(read).filter(([key]) => !held.has(extraPathOf(key))));
  }

  async function nextVersion(document: DocumentRecord, revision: Revision, viewer: Viewer): Promise<NextVersion> {
    const { read = false } = revision;
    const reading = read ? await taught(document.ownerId, newsIn(revision.fields, document)) : {};
    const held = read ? heldFields(document, reading) : new Set<string>();
    const stated = given(read ? revision.stated : revision.fields);
    const fields = { ...given(reading, (field) => !held.has(field)), ...stated };
    // A title that only repeats the vendor follows it.
    if (fields.vendor && document.title === document.vendor) fields.title ??= fields.vendor;
    // The newest word on what a paper is holds. Whose money it was is another matter.
    const isRefiled = stated.topic && requireTopic(catalog, stated.topic).code !== document.topic;
    if (isRefiled && document.countAs !== 'personal') fields.countAs ??= null;

    const found = read ? revision.fields?.extra : undefined;
    const extra = { ...(await extraReadAnew(document, fields, found, viewer)), ...stated.extra };
    const next = applyFields(catalog, contentAt(document, revisionOf(document)), { ...fields, extra }, viewer.currency);
    const settled = revision.doubts ? [...held, ...Object.keys(stated)] : Object.keys(fields);
    const doubts = doubtsAfter(next.doubts, revision, new Set(next.countAs ? [...settled, 'topic'] : settled));
    const confirmed = read
      ? []
      : next.doubts.filter((field) => !doubts.includes(field) && next[field as 'total'] != null);
    const isSameAmount = next.total === document.total && next.currency === document.currency;
    const content = {
      ...next,
      doubts,
      file: revision.file && revision.file.sha256 !== next.file?.sha256 ? revision.file : next.file,
      textId: fields.text === undefined ? next.textId : await repository.keepText(fields.text),
      allowance: revision.allowance ?? (isSameAmount ? next.allowance : null),
      voided: revision.voided ?? next.voided,
      payments: revision.payments?.(document) ?? next.payments,
    };
    const citations = await cite(document.ownerId, content, fields.text ?? '', document.versions.length);
    const cites = fields.text === undefined ? null : citedBy(content, fields.text);
    return {
      content,
      citations,
      cites,
      read,
      stated: [...new Set([...Object.keys(stated), ...statedExtra(catalog, stated.extra), ...confirmed])],
    };
  }

  return {
    revise: (viewer, callCode, revision) =>
      addVersion(viewer, callCode, revision.cause, (document) =>
        nextVersion(document, asProofIfSealed(document, revision), viewer),
      ),
    async recordApproval(callCode, approval) {
      const document = await update(repository.records, callCode, (current) =>
        current.erased ? null : withApproval(current, approval),
      );
      if (document) await repository.announce(document);
    },
  };
}
