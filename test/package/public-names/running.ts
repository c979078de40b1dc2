/** The public names that a running Arsip gives away: routes, tools, commands and settings. */
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { z } from 'zod';
import type * as Arsip from '../../../server/index.ts';

type Schema = z.core.JSONSchema.BaseSchema;
type Entry = [owner: string, names: string[]];

interface Operation {
  parameters: { name: string; in: string }[];
  requestBody?: { content: Record<string, { schema: Schema }> };
}

export async function runningNames(root: string): Promise<Record<string, string[]>> {
  const { openApp, parseSettings, serve }: typeof Arsip = await import(join(root, 'server/index.ts'));
  const { settingsSchema } = await import(join(root, 'src/platform/settings.ts'));
  const folder = await mkdtemp(join(tmpdir(), 'arsip-test-'));
  const app = await openApp(parseSettings({ ARSIP_DATA: folder, PORT: '0', LOG_LEVEL: 'silent' }));
  try {
    const inputOf = (input: z.ZodType) => fieldsOf(z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' }));
    return Object.fromEntries([
      ...(await routesAt(await serve(app))),
      ...app.toolbox.all.map(({ name, input }): Entry => [`tool ${name}`, inputOf(input)]),
      ...(await commandsIn(join(root, 'cli/commands'))),
      ['settings', Object.keys(settingsSchema.shape)],
    ]);
  } finally {
    await app.close();
    await rm(folder, { recursive: true });
  }
}

function fieldsOf(schema: Schema | boolean | undefined): string[] {
  if (typeof schema !== 'object') return [];
  const { properties = {}, items = [], anyOf = [], oneOf = [], allOf = [] } = schema;
  return [
    ...Object.entries(properties).flatMap(([name, inner]) => [name, ...fieldsOf(inner).map((it) => `${name}.${it}`)]),
    ...[items, anyOf, oneOf, allOf].flat().flatMap(fieldsOf),
  ];
}

async function routesAt(url: string): Promise<Entry[]> {
  const { paths } = await (await fetch(`${url}/api/openapi.json`)).json();
  return Object.entries<Record<string, Operation>>(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { parameters, requestBody }]): Entry => {
      const query = parameters.filter((parameter) => parameter.in === 'query').map(({ name }) => `?${name}`);
      const body = Object.values(requestBody?.content ?? {}).flatMap(({ schema }) => fieldsOf(schema));
      // No caller sees what a path's parameter is called.
      return [`${method.toUpperCase()} ${path.replace(/\{\w+\}/g, '*')}`, [...query, ...body]];
    }),
  );
}

async function commandsIn(folder: string): Promise<Entry[]> {
  const program = new Command('arsip');
  for (const file of await readdir(folder)) (await import(join(folder, file))).default(program);
  const below = (parent: Command, words: string): Entry[] =>
    parent.commands.flatMap((command): Entry[] => {
      const flags = command.options.flatMap(({ short, long }) => [short, long].filter(Boolean));
      const name = `${words} ${command.name()}`;
      return [[name, flags], ...below(command, name)];
    });
  return below(program, 'arsip');
}
