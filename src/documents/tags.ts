/** Tags: words such as a trip or a project. They are kept in one spelling, so that `#Apollo` and `apollo` are one. */
import { z } from 'zod';

export const MAX_TAGS = 20;
export const MAX_TAG_LENGTH = 60;

/** `#New York` is `new-york`. Empty when no letter or digit is left. */
export const tagOf = (said: string): string =>
  (
    said
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}_]+/gu) ?? []
  ).join('-');

export const tagsOf = (said: string[]): string[] => [
  ...new Set(
    said
      .flatMap((one) => one.split(/[,;#]/))
      .map(tagOf)
      .filter(Boolean),
  ),
];

/** A list, or one text with commas as a cell holds it. */
export const tagsSchema = z
  .union([z.array(z.string()), z.string()])
  .transform((said) => tagsOf([said].flat()))
  .pipe(z.array(z.string().max(MAX_TAG_LENGTH)).max(MAX_TAGS));

/** A document's tags as one value, which the store can index and group by. */
export const tagKeyOf = (tags: string[] | null): string | null => tags?.join(',') || null;
export const tagsInKey = (key: string): string[] => key.split(',');
