import { z } from 'zod';
import { ARSIP_VERSION } from '../../src/lib/modules.ts';
import type { Route } from './route.ts';

/** The parts of JSON Schema that Arsip's own document uses. */
export interface JsonSchema {
  type?: string | string[];
  format?: string;
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
}

export type ContentByType = Record<string, { schema?: JsonSchema }>;

export interface OpenApiOperation {
  summary: string;
  description?: string;
  tags: string[];
  security?: unknown[];
  parameters: { name: string; in: string; required: boolean; schema: JsonSchema }[];
  requestBody?: { content: ContentByType };
  responses: Record<string, { description?: string; content?: ContentByType; $ref?: string }>;
}

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string };
  security: object[];
  paths: Record<string, Record<string, OpenApiOperation>>;
  components: object;
}

const errorSchema = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
  return rest as JsonSchema;
}

function operationOf({
  path,
  summary,
  access = 'member',
  query,
  body,
  multipart,
  status = 200,
  returns,
}: Route): OpenApiOperation {
  const { properties = {}, required = [] } = query ? jsonSchema(query, 'input') : {};
  const bodyTypes = multipart ? ['application/json', 'multipart/form-data'] : ['application/json'];
  const answer: ContentByType =
    typeof returns === 'string'
      ? { [returns]: {} }
      : { 'application/json': returns ? { schema: jsonSchema(returns, 'output') } : {} };
  return {
    summary,
    tags: [path.split('/').find((step) => step && step !== 'api' && !step.startsWith(':')) ?? ''],
    ...(access === 'public' && { security: [] }),
    ...(access !== 'member' && access !== 'public' && { description: `Needs the ${access} role.` }),
    parameters: [
      ...[...path.matchAll(/:(\w+)/g)].map(([, name = '']) => ({
        name,
        in: 'path',
        required: true,
        schema: { type: 'string' },
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: 'query',
        required: required.includes(name),
        schema,
      })),
    ],
    requestBody: body && {
      content: Object.fromEntries(bodyTypes.map((type) => [type, { schema: jsonSchema(body, 'input') }])),
    },
    responses: {
      [status]: { description: summary, content: answer },
      default: { $ref: '#/components/responses/Error' },
    },
  };
}

/** OpenAPI 3.1, from the same schemas that check each request. */
export function openApiOf(routes: Route[]): OpenApiDocument {
  const paths: OpenApiDocument['paths'] = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method]: operationOf(route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Arsip', version: ARSIP_VERSION },
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: {
        Error: {
          description: 'The cause and the next step',
          content: { 'application/json': { schema: jsonSchema(errorSchema, 'output') } },
        },
      },
    },
  };
}
