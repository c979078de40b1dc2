import { createTurnstile } from '../lib/async.ts';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import type { Departments } from '../people/departments.ts';
import type { Person } from '../people/person.ts';
import type { FileRef } from '../platform/files/files.ts';
import { findOne } from '../platform/store/records.ts';
import { type Catalog, guessCategory, requireTopic } from '../topics/catalog.ts';
import { callCodeOf, seriesOf } from './call-code.ts';
import { applyFields, BLANK, derivedFrom, type Fields } from './content.ts';
import type { DocumentRecord } from './document.ts';
import { dueFrom, type Shelf } from './shelf.ts';

export interface Draft {
  /** The same cause files one document, however often it comes. */
  cause: string;
  fields: Fields & { title: string; topic: string };
  file?: FileRef;
  doubts?: string[];
  /** The fields were read by a machine rather than stated by a person. */
  read?: boolean;
}

export interface Filing {
  /** Returns the owner's live document instead when it has the same cause or the same file. */
  file(owner: Person, draft: Draft): Promise<DocumentRecord>;
  byCause(cause: string): Promise<DocumentRecord | null>;
}

export function createFiling(parts: { shelf: Shelf; catalog: Catalog; departments: Departments }): Filing {
  const { shelf, catalog, departments } = parts;
  // The unique index is what keeps sequences right; taking turns only spares this process from racing itself.
  const inTurn = createTurnstile();
  const byCause: Filing['byCause'] = (cause) => findOne(shelf.records, { cause });

  async function file(
    owner: Person,
    { cause, fields, file, doubts = [], read = false }: Draft,
  ): Promise<DocumentRecord> {
    const department = await departments.get(owner.departmentId);
    if (!department)
      throw new ArsipError('invalid', 'owner.missing', 'A document needs an owner. Add one with `arsip user add`.');
    const topic = requireTopic(catalog, fields.topic);
    const content = applyFields(
      catalog,
      { ...BLANK, title: fields.title, topic: topic.code, doubts },
      fields,
      owner.currency,
    );
    content.file = file ?? null;
    content.textId = await shelf.keepText(fields.text ?? '');
    if (topic.expense) content.category ??= guessCategory(catalog, `${content.title} ${content.vendor ?? ''}`);

    const series = seriesOf(owner.handle, department.code, topic.code);
    const features = [topic.feature === 'vendor' ? null : content.number, content.vendor];
    const document = await inTurn(series, async () => {
      for (;;) {
        const last = await findOne(shelf.records, { series }, { orderBy: 'sequence', descending: true });
        const sequence = (last?.sequence ?? 0) + 1;
        // The insert itself claims the sequence, so a crash leaves no gap.
        const filed =
          (await shelf.records.insert({
            id: callCodeOf(series, features, sequence),
            ownerId: owner.id,
            departmentId: department.id,
            series,
            sequence,
            cause,
            order: newId(),
            ...content,
            ...derivedFrom(content),
            versions: [{ authorId: owner.id, at: now(), cause, read, changes: content }],
            approval: null,
            supersededBy: null,
            due: dueFrom(0),
          })) ??
          (await byCause(cause)) ??
          (file && (await findOne(shelf.records, { liveFile: file.sha256, ownerId: owner.id })));
        if (filed) return filed;
      }
    });
    await shelf.announce(document);
    return document;
  }

  return { file, byCause };
}
