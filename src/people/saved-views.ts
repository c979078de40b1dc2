import { z } from 'zod';
import { ArsipError } from '../lib/errors.ts';
import { idFrom } from '../lib/ids.ts';
import { fold } from '../lib/text.ts';
import type { Store } from '../platform/store/store.ts';
import type { Viewer } from './person.ts';

const MAX_VIEWS = 50;

export const savedViewSchema = z.object({
  id: z.string(),
  name: z.string().trim().min(1).max(60),
  query: z
    .record(z.string().max(40), z.string().max(500))
    .describe("The Documents page's address: the filters of `GET /api/documents`, `sort`, `q` and `period`"),
});
export type SavedView = z.infer<typeof savedViewSchema>;

/** The filters of the Documents page that a person has kept under a name. Nobody else sees them. */
export interface SavedViews {
  list(viewer: Viewer): Promise<SavedView[]>;
  /** Replaces the view that has this name. */
  save(viewer: Viewer, view: Omit<SavedView, 'id'>): Promise<SavedView>;
  remove(viewer: Viewer, id: string): Promise<void>;
}

export function createSavedViews({ store }: { store: Store }): SavedViews {
  const views = store.collection<SavedView & { personId: string }>({
    name: 'saved_views',
    indexes: { person: { fields: ['personId'] } },
  });
  return {
    async list({ id: personId, locale }) {
      const found = await views.find({ where: { personId } });
      return found
        .map(({ id, name, query }) => ({ id, name, query }))
        .sort((a, b) => a.name.localeCompare(b.name, locale));
    },
    async save({ id: personId }, { name, query }) {
      const id = idFrom('view', personId, fold(name));
      if ((await views.count({ personId, id: { ne: id } })) >= MAX_VIEWS) {
        throw ArsipError.of('invalid', 'view.too_many', { most: MAX_VIEWS });
      }
      await views.putMany([{ id, personId, name, query }]);
      return { id, name, query };
    },
    async remove({ id: personId }, id) {
      if (!(await views.remove({ id, personId }))) throw ArsipError.of('missing', 'view.unknown');
    },
  };
}
