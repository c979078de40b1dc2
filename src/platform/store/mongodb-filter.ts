import type { Document } from 'mongodb';
import { type Dialect, spell } from './conditions.ts';
import { pathOf } from './mongodb-keys.ts';
import type { Where } from './store.ts';

const NOTHING = { _id: { $in: [] } };

const by = (operator: string) => (field: string, value: unknown) => ({ [pathOf(field)]: { [operator]: value } });
const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('\0', '\\x00');

const MONGODB: Dialect<Document> = {
  allOf: (filters) => (filters.length > 1 ? { $and: filters } : (filters[0] ?? {})),
  anyOf: (filters) => (filters.length ? { $or: filters } : NOTHING),
  operators: {
    eq: by('$eq'),
    ne: by('$ne'),
    gt: by('$gt'),
    gte: by('$gte'),
    lt: by('$lt'),
    lte: by('$lte'),
    in: by('$in'),
    contains: (field, text) => by('$regex')(field, literally(text)),
    has: (field, item) => by('$elemMatch')(field, { $eq: item }),
  },
};

export const filterOf = <T>(where: Where<T> | undefined): Document => spell(where, MONGODB);
