/** What Meta posts to the webhook. Items are checked one by one, so that a strange one holds up no other. */
import { z } from 'zod';
import { metaErrorSchema } from './faults.ts';

const optionalText = z.string().optional().catch(undefined);
const instant = z.coerce
  .number()
  .min(0)
  .max(1e10)
  .transform((seconds) => new Date(seconds * 1000).toISOString());
/** A part of another shape than expected leaves a message that Arsip cannot read, and says so. */
const part = <Shape extends z.ZodRawShape>(shape: Shape) => z.object(shape).optional().catch(undefined);

const file = part({ id: z.string(), sha256: optionalText, caption: optionalText, filename: optionalText });
const choice = part({ id: z.string() });
const content = { text: part({ body: z.string() }), image: file, document: file, audio: file };
const captionOnly = part({ caption: optionalText });

export const messageSchema = z
  .object({
    id: z.string().min(1),
    from: optionalText,
    from_user_id: optionalText,
    timestamp: instant,
    type: z.string(),
    ...content,
    context: part({
      id: optionalText,
      forwarded: z.boolean().optional(),
      frequently_forwarded: z.boolean().optional(),
    }),
    interactive: part({ button_reply: choice, list_reply: choice }),
    edit: part({
      original_message_id: z.string(),
      message: part({ text: content.text, image: captionOnly, document: captionOnly }),
    }),
    system: part({ user_id: optionalText, previous_user_id: optionalText, wa_id: optionalText }),
  })
  .refine(({ from, from_user_id, system }) => from ?? from_user_id ?? system);
export type CloudMessage = z.infer<typeof messageSchema>;

export const statusSchema = z.object({
  id: z.string(),
  status: z.string(),
  timestamp: instant,
  recipient_id: optionalText,
  recipient_user_id: optionalText,
  errors: z.array(metaErrorSchema).catch([]),
});
export type CloudStatus = z.infer<typeof statusSchema>;

const contact = z.object({
  wa_id: optionalText,
  user_id: optionalText,
  profile: part({ name: optionalText, username: optionalText }),
});
export type CloudContact = z.infer<typeof contact>;

export const changeSchema = z.object({
  metadata: z.object({ phone_number_id: z.coerce.string() }),
  contacts: z.array(contact).catch([]),
  messages: z.array(z.unknown()).default([]),
  statuses: z.array(z.unknown()).default([]),
});

export const envelopeSchema = z.object({
  entry: z.array(z.object({ changes: z.array(z.object({ field: optionalText, value: z.unknown() })).default([]) })),
});
