/** Slips in the operator's YAML and workflows that stop no start, since earlier releases let them pass. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { isRefusal } from '../../lib/errors.ts';
import { packagePath } from '../../lib/modules.ts';
import { OPERATOR } from '../../people/person.ts';
import { listYamlFiles, readYamlFile } from '../../platform/yaml-files.ts';
import type { Services } from '../../services.ts';
import { findTopic } from '../../topics/catalog.ts';
import { createDefinitions } from '../../workflows/definition/definitions.ts';
import { checkReferences } from '../../workflows/definition/references.ts';
import { workflowCollection } from '../../workflows/workflow.ts';

const topicsFileSchema = z.object({
  groups: z
    .array(z.object({ sections: z.array(z.object({ topics: z.array(z.record(z.string(), z.unknown())) })) }))
    .default([]),
});

/** A topic with `expence: true` would be no spending, and nobody would know. */
function unknownTopicKeys({ settings, catalog }: Services): string[] {
  const known = new Set(catalog.topics.flatMap(Object.keys));
  return [...listYamlFiles(settings, 'filing').values()].flatMap((path) =>
    readYamlFile(path, topicsFileSchema)
      .groups.flatMap(({ sections }) => sections.flatMap(({ topics }) => topics))
      .flatMap((topic) =>
        Object.keys(topic)
          .filter((key) => !known.has(key))
          .map((key) => `${path}: "${key}" in the topic ${topic.code} has no effect. Use ${[...known].join(', ')}.`),
      ),
  );
}

const foldersIn = (root: string): string[] =>
  readdirSync(root, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));

/** Such as `topics.yml.txt`, a file in `filings/`, or `assets.yaml` beside `assets.yml`. */
function unreadFiles({ settings }: Services): string[] {
  const root = settings.ARSIP_SCHEMAS;
  if (!root) return [];
  const read = new Set(
    ['', ...foldersIn(packagePath('schemas'))].flatMap((folder) => [...listYamlFiles(settings, folder).values()]),
  );
  return ['', ...foldersIn(root).filter((name) => /^(filing|option|reading|workflow)/i.test(name))]
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => ({ name, path: join(root, folder, name) })))
    .filter(({ name, path }) => /^[^.].*\.ya?ml(\.txt)?$/i.test(name) && !read.has(path))
    .map(({ path }) => `${path} is not read. Check its ending and its folder, and that no other file has its name.`);
}

function schemasWithoutTopic({ records, catalog }: Services): string[] {
  return records
    .schemas(OPERATOR)
    .filter(({ documents }) => documents && !findTopic(catalog, documents.topic))
    .map(({ name, documents }) => `The schema ${name} names the topic ${documents?.topic}, which does not exist.`);
}

async function brokenWorkflows(services: Services): Promise<string[]> {
  const { store } = services;
  const warnings: string[] = [];
  const finished = { enabled: true, definitionId: { ne: '' } };
  for (const { name, definitionId } of await store.collection(workflowCollection).find({ where: finished })) {
    try {
      await checkReferences(services, await createDefinitions(store).plan(definitionId));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      warnings.push(`The workflow "${name}" will fail. ${error.message}`);
    }
  }
  return warnings;
}

export async function definitionWarnings(services: Services): Promise<string[]> {
  const inFiles = [unreadFiles, unknownTopicKeys, schemasWithoutTopic].flatMap((find) => find(services));
  return [...inFiles, ...(await brokenWorkflows(services))];
}
