import type { ContentByType, JsonSchema, OpenApiDocument, OpenApiOperation } from '../../../server/http/openapi.ts';

export interface Operation extends OpenApiOperation {
  method: string;
  path: string;
}

export interface ApiField {
  name: string;
  type: string;
  required: boolean;
  note: string;
}

export function operationsOf({ paths }: OpenApiDocument): Operation[] {
  return Object.entries(paths)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, described]) => ({ ...described, path, method: method.toUpperCase() })),
    );
}

const choicesOf = (schema: JsonSchema): JsonSchema[] => (schema.anyOf ?? schema.oneOf)?.flatMap(choicesOf) ?? [schema];

function typesOf(schema: JsonSchema): string[] {
  const values = schema.enum ?? (schema.const === undefined ? null : [schema.const]);
  if (values) return values.map((value) => JSON.stringify(value));
  if (schema.items)
    return choicesOf(schema.items)
      .flatMap(typesOf)
      .map((type) => `${type}[]`);
  return [schema.format === 'binary' ? 'file' : (schema.format ?? schema.type ?? 'any')].flat();
}

export function fieldOf(name: string, schema: JsonSchema, required: boolean): ApiField {
  const fallback = schema.default === undefined ? '' : `(${JSON.stringify(schema.default)})`;
  const type = [...new Set(choicesOf(schema).flatMap(typesOf))].join(' | ');
  return { name, type, required, note: [schema.description, fallback].filter(Boolean).join(' ') };
}

/** Nested fields are flattened to names such as `documents[].total`. */
export function fieldsOf(schema: JsonSchema, prefix = ''): ApiField[] {
  return choicesOf(schema).flatMap(({ items, properties = {}, required = [] }) => {
    if (items) return fieldsOf(items, `${prefix}[]`);
    return Object.entries(properties).flatMap(([key, property]) => {
      const name = prefix ? `${prefix}.${key}` : key;
      return [fieldOf(name, property, required.includes(key)), ...fieldsOf(property, name)];
    });
  });
}

export const fieldsIn = (content: ContentByType = {}): ApiField[] => fieldsOf(Object.values(content)[0]?.schema ?? {});

/** A call with the required fields, each holding its own name as a placeholder. */
export function curlOf({ method, path, security, parameters, requestBody }: Operation, origin: string): string {
  const top = fieldsIn(requestBody?.content).filter(({ name }) => !/[.[]/.test(name));
  const needed = top.some(({ required }) => required) ? top.filter(({ required }) => required) : top.slice(0, 1);
  const query = parameters
    .filter((one) => one.in === 'query' && one.required)
    .map(({ name }) => `${name}=${name.toUpperCase()}`);
  const body = needed.some(({ type }) => type.startsWith('file'))
    ? needed.map(({ name, type }) => `-F ${name}=${type.startsWith('file') ? '@FILE' : name.toUpperCase()}`)
    : [`--json '${JSON.stringify(Object.fromEntries(needed.map(({ name }) => [name, name.toUpperCase()])))}'`];
  const address = origin + path.replace(/\{(\w+)\}/g, (_, name: string) => name.toUpperCase());
  return [
    `curl ${method === 'GET' ? '' : `-X ${method} `}'${[address, query.join('&')].filter(Boolean).join('?')}'`,
    ...(security ? [] : ['-H "Authorization: Bearer $TOKEN"']),
    ...(requestBody ? body : []),
  ].join(' \\\n  ');
}
