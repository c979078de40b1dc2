import { pipeline } from 'node:stream/promises';
import { type Db, GridFSBucket, ObjectId } from 'mongodb';
import { lazy } from '../../lib/async.ts';
import { explain, isDuplicateKey } from '../mongodb/connection.ts';
import { ABANDONED_AFTER_MS, type Files, fileMissing, measure } from './files.ts';

const named = (sha256: string): object => ({ 'metadata.sha256': { $eq: sha256 } });

/** Content is uploaded as a draft and named by its hash in one last write, so that a crash leaves it whole or absent. */
export function openGridFiles(db: Db): Files {
  const bucket = new GridFSBucket(db);
  const entries = db.collection('fs.files');
  // GridFS keeps no trace of an upload in progress but its chunks.
  const drafts = db.collection('fs.drafts');

  /** Erases a draft, unless it has become a named file. */
  async function closeDraft(_id: ObjectId): Promise<void> {
    await entries.deleteOne({ _id, metadata: { $exists: false } });
    if (!(await entries.findOne({ _id }))) await db.collection('fs.chunks').deleteMany({ files_id: _id });
    await drafts.deleteOne({ _id });
  }

  const prepared = lazy(async () => {
    await entries.createIndex({ 'metadata.sha256': 1 }, { unique: true, sparse: true });
    const longAgo = ObjectId.createFromTime(Math.floor((Date.now() - ABANDONED_AFTER_MS) / 1000));
    for await (const { _id } of drafts.find({ _id: { $lt: longAgo } })) await closeDraft(_id);
  });

  const put: Files['put'] = async (content) => {
    await prepared();
    const { insertedId: id } = await drafts.insertOne({});
    try {
      const { sha256, size } = await measure(content, (chunks) =>
        pipeline(chunks, bucket.openUploadStream('draft', { id })),
      );
      await entries.updateOne({ _id: id }, { $set: { filename: sha256, metadata: { sha256 } } }).catch((error) => {
        if (!isDuplicateKey(error)) throw error;
      });
      return { sha256, size };
    } finally {
      await closeDraft(id);
    }
  };

  return {
    put: (content) => put(content).catch(explain),
    async open(sha256) {
      const entry = await entries.findOne(named(sha256)).catch(explain);
      if (!entry) throw fileMissing(sha256);
      return bucket.openDownloadStream(entry._id);
    },
    async *list() {
      // A page at a time: the server drops a cursor whose reader is slow.
      for (let last: string | undefined = ''; last !== undefined; ) {
        const page = entries.find({ 'metadata.sha256': { $gt: last } }, { sort: 'metadata.sha256', limit: 1000 });
        const hashes: string[] = (await page.toArray().catch(explain)).map(({ metadata }) => metadata.sha256);
        yield* hashes;
        last = hashes.at(-1);
      }
    },
    async remove(sha256) {
      const entry = await entries.findOneAndDelete(named(sha256)).catch(explain);
      if (entry) await closeDraft(entry._id).catch(explain);
    },
  };
}
