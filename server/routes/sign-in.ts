import { z } from 'zod';
import { officeChangeSchema } from '../../src/office/office.ts';
import { newPersonSchema, personSchema } from '../../src/people/person.ts';
import { endSession, refuseOtherOrigins, startSession } from '../http/auth.ts';
import { route } from '../http/route.ts';

const secret = z.string().describe('What follows the # in the link');

export default [
  route({
    method: 'post',
    path: '/api/sign-in',
    summary: 'Spend a sign-in link and get the cookie',
    access: 'public',
    body: z.object({ secret }),
    returns: personSchema,
    async handle({ app, c, body }) {
      refuseOtherOrigins(app, c);
      const person = await app.credentials.redeemLink(body.secret);
      await startSession(app, c, person);
      return personSchema.parse(person);
    },
  }),
  route({
    method: 'post',
    path: '/api/setup',
    summary: "Spend the first start's link, make the first admin and get the cookie",
    access: 'public',
    body: newPersonSchema.omit({ role: true }).extend({
      secret,
      office: officeChangeSchema.optional(),
      downloadOcr: z.boolean().optional().describe('Starts the download of PaddleOCR, the better reader of photos'),
    }),
    status: 201,
    returns: personSchema,
    async handle({ app, c, body }) {
      refuseOtherOrigins(app, c);
      const admin = await app.credentials.setUpAdmin(body.secret, body);
      await app.office.change({ currency: admin.currency, ...body.office });
      await startSession(app, c, admin);
      if (body.downloadOcr && !app.settings.ARSIP_OCR_MODELS) app.modelDownloads.start('ocr', admin);
      return personSchema.parse(admin);
    },
  }),
  route({
    method: 'post',
    path: '/api/sign-out',
    summary: "End this browser's session",
    async handle({ app, c, viewer }) {
      await endSession(app, c, viewer.id);
      return {};
    },
  }),
];
