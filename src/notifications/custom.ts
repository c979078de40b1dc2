import { z } from 'zod';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';

const MAX_DATA_CHARACTERS = 4000;

export const isOwnPath = (link: string): boolean => /^\/(?![/\\])\S*$/.test(link);
const isLink = (link: string): boolean => isOwnPath(link) || /^https?:\/\/\S+$/.test(link);

/** A notification as an admin or another program writes it. */
export const customNoticeSchema = z.object({
  title: z.string().min(1).max(200),
  message: z.string().max(4000).default(''),
  type: z
    .string()
    .regex(/^[\w.:\\-]{1,100}$/, schemaMessage(phrase('input.notice.type')))
    .default('info'),
  link: z
    .string()
    .max(2000)
    .refine(isLink, schemaMessage(phrase('input.notice.link')))
    .optional(),
  data: z
    .record(z.string(), z.json())
    .refine(
      (data) => JSON.stringify(data).length <= MAX_DATA_CHARACTERS,
      schemaMessage(phrase('input.notice.data', { most: MAX_DATA_CHARACTERS })),
    )
    .optional(),
});
