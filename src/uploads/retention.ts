import type { Discards } from '../erasure/discards.ts';
import type { Collection } from '../platform/store/store.ts';
import { expiredIn, type RetentionRule, withIdsOf } from '../retention/rule.ts';
import { filesIn } from '../upkeep/verify-files.ts';
import type { Upload } from './upload.ts';

/** It tells where a document's fields were read, or which pages it was cut from. */
const servesItsDocument = ({ outcome, spots = {}, cutFrom }: Upload): boolean =>
  outcome !== 'sameFile' && (Object.keys(spots).length > 0 || cutFrom !== undefined);

/** A file that Arsip failed to file, through no fault of the file, has no other record. */
const hasServed = (upload: Upload): boolean =>
  upload.status === 'done'
    ? !upload.held && !servesItsDocument(upload)
    : upload.status === 'failed' && upload.file.discarded === true;

export const uploadRule = (uploads: Collection<Upload>, discards: Discards): RetentionRule => ({
  kind: 'uploads',
  expired: (range) =>
    expiredIn(uploads, {
      where: { receivedAt: range },
      orderBy: 'receivedAt',
      hasServed,
      async remove(served) {
        const unfiled = served.filter(({ outcome, partIds }) => outcome !== 'filed' || partIds);
        await discards.soon([...filesIn(unfiled)].map(({ sha256 }) => sha256));
        await uploads.remove(withIdsOf(served));
      },
    }),
});
