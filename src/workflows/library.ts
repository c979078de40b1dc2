import { lazy } from '../lib/async.ts';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import { localizerFor } from '../lib/localizer.ts';
import { OPERATOR, requireRole, type Viewer } from '../people/person.ts';
import { insertOnce, update } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import { listYamlFiles } from '../platform/yaml-files.ts';
import { type Definitions, definitionIdOf } from './definition/definitions.ts';
import { parseDefinition } from './definition/forms.ts';
import { planOf } from './definition/plan.ts';
import { checkReferences } from './definition/references.ts';
import { SETTINGS } from './definition/settings.ts';
import { checkSyntax } from './definition/syntax.ts';
import type { WorkflowDependencies } from './dependencies.ts';
import { surveyOf } from './fields/survey.ts';
import { nextRunAfter } from './starts/cron.ts';
import { mayStart, type Workflow, type WorkflowInput, type WorkflowView } from './workflow.ts';
import { readWorkflowFile, type WorkflowFile, withTranslations } from './workflow-file.ts';

/** The saved workflows. A person sees those that they may start; only an admin writes. */
export interface Library {
  list(viewer: Viewer): Promise<Workflow[]>;
  get(viewer: Viewer, id: string): Promise<Workflow>;
  create(author: Viewer, draft: WorkflowInput): Promise<Workflow>;
  /** A changed definition becomes a new version. */
  change(author: Viewer, id: string, fields: Partial<WorkflowInput>): Promise<Workflow>;
  /** Runs that have begun go on. */
  remove(author: Viewer, id: string): Promise<void>;
  /** With `label` and `about`, for one that was read from the store. */
  translated(workflow: Workflow): Promise<Workflow>;
  viewOf(viewer: Viewer, workflow: Workflow, version?: number): Promise<WorkflowView>;
  /** `viewOf` for the whole `list`. */
  views(viewer: Viewer): Promise<WorkflowView[]>;
}

type Kept = Partial<Pick<Workflow, 'definitionId' | 'draftId'>>;

export function createLibrary(
  parts: WorkflowDependencies & { workflows: Collection<Workflow>; definitions: Definitions },
): Library {
  const { workflows, definitions } = parts;

  async function keepDraft(draft: unknown): Promise<string> {
    parseDefinition(draft);
    return definitions.keep(draft);
  }

  /** Code is parsed only when a person changes the definition, so that what was saved without that check stays usable. */
  async function keep(
    { definition, draft }: Partial<WorkflowInput>,
    before: Workflow,
    author: Viewer | null,
  ): Promise<Kept> {
    if (draft === true || (draft && definition == null))
      return { draftId: await keepDraft(draft === true ? definition : draft) };
    if (definition === undefined && before.definitionId) return draft === undefined ? {} : { draftId: null };
    if (definition === undefined && before.draftId && draft === undefined) return {};
    const plan = planOf(definition);
    await checkReferences(parts, plan);
    if (author && definitionIdOf(definition) !== before.definitionId) checkSyntax(plan);
    return { draftId: draft ? await keepDraft(draft) : null, definitionId: await definitions.keep(definition) };
  }

  async function saved(
    before: Workflow,
    draft: Partial<WorkflowInput>,
    kept: Kept,
    author: Viewer | null,
  ): Promise<Workflow> {
    const { name = before.name, description = before.description, starters = before.starters } = draft;
    const { enabled = before.enabled } = draft;
    const { definitionId = before.definitionId, draftId = before.draftId ?? null } = kept;
    const start = definitionId ? (await definitions.plan(definitionId)).trigger.settings : SETTINGS.trigger.parse({});
    const { inputs, on, cron, timeZone = (author ?? OPERATOR).timeZone } = start;
    const schedule = cron ? { cron, timeZone } : null;
    const [authorId, at] = [author?.id ?? null, now()];
    const keepsTime = before.nextRunAt && JSON.stringify(schedule) === JSON.stringify(before.schedule);
    return {
      ...before,
      ...{ name, description, enabled, starters, authorId, updatedAt: at, definitionId, draftId, inputs, on, schedule },
      versions: [...before.versions, ...(definitionId === before.definitionId ? [] : [{ definitionId, authorId, at }])],
      listeningSince: enabled && on.length ? (before.listeningSince ?? at) : null,
      nextRunAt: enabled && schedule ? (keepsTime ? before.nextRunAt : nextRunAfter(schedule)) : null,
    };
  }

  async function add(id: string, draft: WorkflowInput, author: Viewer | null): Promise<Workflow> {
    return insertOnce(workflows, await saved({ ...UNSAVED, id }, draft, await keep(draft, UNSAVED, author), author));
  }

  const leaveOut = (err: unknown, file: string): void => parts.log.error({ err, file }, 'A workflow file was left out');

  /** Those of `schemas/workflows`, by id. A broken one keeps no other out. */
  const readFiles = lazy(async () => {
    const files = new Map<string, WorkflowFile>();
    for (const [id, path] of listYamlFiles(parts.settings, 'workflows')) {
      try {
        files.set(id, readWorkflowFile(path));
      } catch (err) {
        leaveOut(err, path);
      }
    }
    return files;
  });

  /** Each file joins the library once, switched off. */
  const addExamples = lazy(async () => {
    for (const [id, { input }] of await readFiles()) {
      if (!(await workflows.get(id)))
        await add(id, { ...input, enabled: false }, null).catch((err) => leaveOut(err, id));
    }
  });

  const translated: Library['translated'] = async (workflow) =>
    withTranslations(workflow, (await readFiles()).get(workflow.id));

  async function get(viewer: Viewer, id: string): Promise<Workflow> {
    await addExamples();
    const workflow = await workflows.get(id);
    if (workflow && !workflow.deleted && mayStart(viewer, workflow)) return translated(workflow);
    throw ArsipError.of('missing', 'workflow.unknown', { id });
  }

  async function list(viewer: Viewer): Promise<Workflow[]> {
    await addExamples();
    const all = await workflows.find({ where: { deleted: false }, orderBy: 'name' });
    return Promise.all(all.filter((workflow) => mayStart(viewer, workflow)).map(translated));
  }

  async function viewWith(
    sources: WorkflowDependencies,
    viewer: Viewer,
    workflow: Workflow,
    version = workflow.versions.length,
  ): Promise<WorkflowView> {
    const { id, name, description, enabled, starters, inputs, on, schedule, nextRunAt, updatedAt } = workflow;
    const definitionId = workflow.versions[version - 1]?.definitionId;
    if (!definitionId && version) {
      throw ArsipError.of('missing', 'workflow.version_unknown', { name, version, newest: workflow.versions.length });
    }
    const shown = (id?: string | null): Promise<unknown> | null =>
      id && viewer.role === 'admin' ? definitions.read(id) : null;
    const [definition, draft] = [await shown(definitionId), await shown(workflow.draftId)];
    const { say } = localizerFor(viewer.locale);
    const found = definition ? (await surveyOf(sources, definition)).warnings : [];
    const warnings = found.map(({ node, message }) => ({ node, message: say(message) }));
    const details = { id, name, description, enabled, starters, version, inputs, on, schedule, nextRunAt, updatedAt };
    return { ...details, label: workflow.label, about: workflow.about, definition, draft, warnings };
  }

  return {
    get,
    list,
    translated,
    async create(author, draft) {
      requireRole(author, 'admin');
      return add(newId(), draft, author);
    },
    async change(author, id, fields) {
      requireRole(author, 'admin');
      const found = await get(author, id);
      const kept = await keep(fields, found, author);
      const changed = await update(workflows, id, (before) =>
        before.deleted ? null : saved(before, fields, kept, author),
      );
      return changed ? translated(changed) : found;
    },
    async remove(author, id) {
      requireRole(author, 'admin');
      await get(author, id);
      await update(workflows, id, () => ({ deleted: true, enabled: false, listeningSince: null, nextRunAt: null }));
    },
    viewOf: (viewer, workflow, version) => viewWith(parts, viewer, workflow, version),
    async views(viewer) {
      const { people, departments } = parts;
      const readOnce = {
        ...parts,
        people: { ...people, list: lazy(people.list) },
        departments: { ...departments, list: lazy(departments.list) },
      };
      return Promise.all((await list(viewer)).map((workflow) => viewWith(readOnce, viewer, workflow)));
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
