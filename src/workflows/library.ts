import { lazy } from '../lib/async.ts';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import { OPERATOR, requireRole, type Viewer } from '../people/person.ts';
import { insertOnce, update } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import { listYamlFiles, readYamlFile } from '../platform/yaml-files.ts';
import type { Definitions } from './definition/definitions.ts';
import { planOf } from './definition/plan.ts';
import { checkReferences } from './definition/references.ts';
import type { WorkflowDependencies } from './dependencies.ts';
import { nextRunAfter } from './starts/cron.ts';
import { draftSchema, mayStart, type Workflow, type WorkflowInput, type WorkflowView } from './workflow.ts';

/** The saved workflows. A person sees those that they may start; only an admin writes. */
export interface Library {
  list(viewer: Viewer): Promise<Workflow[]>;
  get(viewer: Viewer, id: string): Promise<Workflow>;
  create(author: Viewer, draft: WorkflowInput): Promise<Workflow>;
  /** A changed definition becomes a new version. */
  change(author: Viewer, id: string, fields: Partial<WorkflowInput>): Promise<Workflow>;
  /** Runs that have begun go on. */
  remove(author: Viewer, id: string): Promise<void>;
  viewOf(viewer: Viewer, workflow: Workflow, version?: number): Promise<WorkflowView>;
}

export function createLibrary(
  parts: WorkflowDependencies & { workflows: Collection<Workflow>; definitions: Definitions },
): Library {
  const { workflows, definitions } = parts;

  async function check(definition: unknown): Promise<string> {
    await checkReferences(parts, planOf(definition));
    return definitions.keep(definition);
  }

  async function saved(
    before: Workflow,
    draft: Partial<WorkflowInput>,
    definitionId: string,
    author: Viewer | null,
  ): Promise<Workflow> {
    const { name = before.name, description = before.description, starters = before.starters } = draft;
    const { enabled = before.enabled } = draft;
    const {
      inputs,
      on,
      cron,
      timeZone = (author ?? OPERATOR).timeZone,
    } = (await definitions.plan(definitionId)).trigger.settings;
    const schedule = cron ? { cron, timeZone } : null;
    const [authorId, at] = [author?.id ?? null, now()];
    const keepsTime = before.nextRunAt && JSON.stringify(schedule) === JSON.stringify(before.schedule);
    return {
      ...before,
      ...{ name, description, enabled, starters, authorId, updatedAt: at, definitionId, inputs, on, schedule },
      versions: [...before.versions, ...(definitionId === before.definitionId ? [] : [{ definitionId, authorId, at }])],
      listeningSince: enabled && on.length ? (before.listeningSince ?? at) : null,
      nextRunAt: enabled && schedule ? (keepsTime ? before.nextRunAt : nextRunAfter(schedule)) : null,
    };
  }

  async function add(id: string, draft: WorkflowInput, author: Viewer | null): Promise<Workflow> {
    return insertOnce(workflows, await saved({ ...UNSAVED, id }, draft, await check(draft.definition), author));
  }

  /** Each file of `schemas/workflows` joins the library once, switched off. A broken one keeps no other out. */
  const addExamples = lazy(async () => {
    for (const [id, path] of listYamlFiles(parts.settings, 'workflows')) {
      if (await workflows.get(id)) continue;
      try {
        await add(id, { ...readYamlFile(path, draftSchema), enabled: false }, null);
      } catch (err) {
        parts.log.error({ err, path }, 'A workflow file was left out');
      }
    }
  });

  async function get(viewer: Viewer, id: string): Promise<Workflow> {
    await addExamples();
    const workflow = await workflows.get(id);
    if (workflow && !workflow.deleted && mayStart(viewer, workflow)) return workflow;
    throw ArsipError.of('missing', 'workflow.unknown', { id });
  }

  return {
    get,
    async list(viewer) {
      await addExamples();
      const all = await workflows.find({ where: { deleted: false }, orderBy: 'name' });
      return all.filter((workflow) => mayStart(viewer, workflow));
    },
    async create(author, draft) {
      requireRole(author, 'admin');
      return add(newId(), draft, author);
    },
    async change(author, id, fields) {
      requireRole(author, 'admin');
      const found = await get(author, id);
      const checked = fields.definition === undefined ? null : await check(fields.definition);
      const changed = await update(workflows, id, (before) =>
        before.deleted ? null : saved(before, fields, checked ?? before.definitionId, author),
      );
      return changed ?? found;
    },
    async remove(author, id) {
      requireRole(author, 'admin');
      await get(author, id);
      await update(workflows, id, () => ({ deleted: true, enabled: false, listeningSince: null, nextRunAt: null }));
    },
    async viewOf(viewer, workflow, version = workflow.versions.length) {
      const { id, name, description, enabled, starters, inputs, on, schedule, nextRunAt, updatedAt } = workflow;
      const definitionId = workflow.versions[version - 1]?.definitionId;
      if (!definitionId) {
        throw ArsipError.of('missing', 'workflow.version_unknown', { name, version, newest: workflow.versions.length });
      }
      const definition = viewer.role === 'admin' ? await definitions.read(definitionId) : null;
      return {
        id,
        name,
        description,
        enabled,
        starters,
        version,
        inputs,
        on,
        schedule,
        nextRunAt,
        updatedAt,
        definition,
      };
    },
  };
}

const UNSAVED: Workflow = {
  id: '',
  name: '',
  description: null,
  enabled: true,
  starters: { role: 'admin', people: [] },
  authorId: null,
  updatedAt: '',
  versions: [],
  deleted: false,
  definitionId: '',
  inputs: [],
  on: [],
  schedule: null,
  listeningSince: null,
  nextRunAt: null,
};
