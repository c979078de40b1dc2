/** What Meta asks of a message and of an upload. A breach is answered as Meta answers it. */
import { z } from 'zod';

export class MetaError extends Error {
  constructor(
    readonly code: number,
    message: string,
    readonly status = 400,
    readonly subcode?: number,
  ) {
    super(message);
  }
}

const upTo = (length: number) => z.string().min(1).max(length);
const reply = z.strictObject({ type: z.literal('reply'), reply: z.strictObject({ id: upTo(256), title: upTo(20) }) });
const row = z.strictObject({ id: upTo(200), title: upTo(24), description: upTo(72).optional() });

const interactive = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('button'),
    body: z.strictObject({ text: upTo(1024) }),
    action: z.strictObject({
      buttons: z
        .array(reply)
        .min(1)
        .max(3)
        .refine((all) => new Set(all.map(({ reply }) => reply.title)).size === all.length, 'Duplicate button title'),
    }),
  }),
  z.strictObject({
    type: z.literal('list'),
    body: z.strictObject({ text: upTo(4096) }),
    action: z.strictObject({
      button: upTo(20),
      sections: z
        .array(z.strictObject({ title: upTo(24), rows: z.array(row).min(1) }))
        .refine((all) => all.flatMap(({ rows }) => rows).length <= 10, 'More than 10 rows'),
    }),
  }),
]);

const messageSchema = z
  .strictObject({
    messaging_product: z.literal('whatsapp'),
    to: z
      .string()
      .regex(/^\+\d+$/)
      .optional(),
    recipient: z
      .string()
      .regex(/^[A-Z]{2}\.\w+$/)
      .optional(),
    type: z.enum(['text', 'interactive', 'image', 'document', 'template']),
    text: z.strictObject({ body: upTo(4096), preview_url: z.boolean().optional() }).optional(),
    interactive: interactive.optional(),
    image: z.strictObject({ id: z.string() }).optional(),
    document: z.strictObject({ id: z.string(), filename: z.string() }).optional(),
    template: z.strictObject({ name: z.string(), language: z.strictObject({ code: z.string() }) }).optional(),
  })
  .refine((message) => message[message.type] && !message.to !== !message.recipient, 'A parameter is missing');
export type SentMessage = z.infer<typeof messageSchema>;

export function checkMessage(body: unknown): SentMessage {
  const { data, error } = messageSchema.safeParse(body);
  if (error) throw new MetaError(131009, z.prettifyError(error));
  return data;
}

const UPLOAD_MEGABYTES: [RegExp, number][] = [
  [/^image\/(jpeg|png)$/, 5],
  [/^(text\/plain|application\/(pdf|msword|vnd\.ms-\w+|vnd\.openxmlformats-.+))$/, 100],
];

export function checkUpload(form: FormData): File {
  const file = form.get('file');
  if (form.get('messaging_product') !== 'whatsapp' || !(file instanceof File) || form.get('type') !== file.type) {
    throw new MetaError(131008, 'Required parameter is missing');
  }
  const [, megabytes = 0] = UPLOAD_MEGABYTES.find(([type]) => type.test(file.type)) ?? [];
  if (file.size > megabytes * 2 ** 20) throw new MetaError(131053, 'Media upload error');
  return file;
}
