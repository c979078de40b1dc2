import { z } from 'zod';
import { ArsipError, messageOf } from '../../src/lib/errors.ts';
import { ARSIP_VERSION } from '../../src/lib/modules.ts';
import { localModelFolder, MODEL_NAMES, modelBytes } from '../../src/platform/models/hub.ts';
import { hideSecrets } from '../../src/platform/settings.ts';
import type { App } from '../app.ts';
import { route } from '../http/route.ts';
import { tryEmbedding, tryReading, tryToolCall } from '../model-trials.ts';

const downloadSchema = z.object({
  status: z.string().describe('downloading, complete or failed'),
  processed: z.number().optional(),
  detail: z.record(z.string(), z.unknown()).optional(),
});
const systemSchema = z.object({
  version: z.string(),
  planner: z.string().nullable().describe('The language model; null with the built-in rules'),
  reader: z.string(),
  advice: z.string().nullable(),
  embedder: z.string().nullable().describe('Null when search goes by words alone'),
  parts: z.object({ store: z.string(), graph: z.string(), jobs: z.string() }),
  localModels: z.array(
    z.object({
      name: z.enum(MODEL_NAMES),
      bytes: z.number(),
      pulled: z.boolean(),
      download: downloadSchema.nullable(),
    }),
  ),
});
export type SystemView = z.infer<typeof systemSchema>;

const modelTestSchema = z.object({ ok: z.boolean(), detail: z.string().describe('What passed, then what went wrong') });
export type ModelTest = z.infer<typeof modelTestSchema>;

function describeSystem({ settings, llm, reader, search, modelDownloads }: App): SystemView {
  return {
    version: ARSIP_VERSION,
    planner: llm?.name ?? null,
    ...reader.describe(),
    embedder: search.embedderName(),
    parts: {
      store: settings.MONGODB_URL ? 'MongoDB' : 'SQLite',
      graph: settings.NEO4J_URL ? 'Neo4j' : 'SQLite',
      jobs: settings.REDIS_URL ? 'Redis' : 'SQLite',
    },
    localModels: MODEL_NAMES.map((name) => ({
      name,
      bytes: modelBytes(name),
      pulled: localModelFolder(settings, name) !== null,
      download: downloadSchema.nullable().parse(modelDownloads.latest(name)),
    })),
  };
}

export default [
  route({
    method: 'get',
    path: '/api/admin/system',
    summary: 'Which planner, reader and back ends are in use',
    access: 'admin',
    returns: systemSchema,
    handle: async ({ app }) => describeSystem(app),
  }),
  route({
    method: 'post',
    path: '/api/admin/model/test',
    summary: 'Test the language model',
    access: 'admin',
    returns: modelTestSchema,
    subject: (_, { ok }) => (ok ? 'It answered' : 'It failed'),
    async handle({ app: { llm, settings, catalog }, viewer }) {
      if (!llm) {
        throw ArsipError.of('conflict', 'model.off');
      }
      llm.resume();
      const findings: (string | null)[] = [];
      try {
        findings.push(await tryToolCall(llm, viewer.id));
        findings.push(await tryReading(llm, viewer.id, catalog));
        findings.push(await tryEmbedding(settings));
        return { ok: true, detail: findings.join(' ').trim() };
      } catch (error) {
        return { ok: false, detail: [...findings, hideSecrets(settings, messageOf(error))].join(' ') };
      }
    },
  }),
  route({
    method: 'post',
    path: '/api/admin/models/pull',
    summary: 'Download a local model',
    access: 'admin',
    body: z.object({ name: z.enum(MODEL_NAMES).describe('Its `progress` events have the kind `model` and this id') }),
    status: 202,
    subject: ({ name }) => name,
    async handle({ app, body }) {
      app.modelDownloads.start(body.name);
      return {};
    },
  }),
];
