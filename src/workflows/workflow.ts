import { z } from 'zod';
import type { Instant } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import type { Phrase } from '../lib/localizer.ts';
import { phraseViewSchema } from '../lib/phrase-schema.ts';
import { hasRole, ROLES, type Viewer } from '../people/person.ts';
import type { Collection, CollectionSpec } from '../platform/store/store.ts';
import { definitionField } from './definition/forms.ts';
import type { WorkflowEvent } from './definition/settings.ts';

const startersSchema = z
  .object({
    role: z.enum(ROLES).default('admin').describe('Everyone with this role or a higher one'),
    people: z.array(z.string()).max(1000).default([]).describe('The ids of further people'),
  })
  .describe('Who may start it by hand');

/** What an admin writes. */
export const workflowInputSchema = z.object({
  name: z.string().trim().min(1).max(200),
  description: z.string().max(2000).nullish(),
  definition: definitionField.optional(),
  draft: z
    .unknown()
    .optional()
    .describe('An unfinished definition, kept beside the one that runs. True keeps `definition` so; null drops it'),
  enabled: z.boolean().optional().describe('When off, no event or schedule starts it, and by hand only an admin'),
  starters: startersSchema.optional(),
});
export type WorkflowInput = z.infer<typeof workflowInputSchema>;

export interface Workflow {
  id: string;
  name: string;
  description: string | null;
  enabled: boolean;
  starters: z.infer<typeof startersSchema>;
  /** The admin who saved it last. Null for an example that nobody has touched. */
  authorId: string | null;
  updatedAt: Instant;
  /** The first is version 1. */
  versions: { definitionId: string; authorId: string | null; at: Instant }[];
  /** An unfinished definition, which never runs. A workflow that began as one has no version yet. */
  draftId?: string | null;
  /** Kept as a marker, so that an example does not come back. */
  deleted: boolean;

  // Derived from the newest version on every save.
  definitionId: string;
  inputs: string[];
  on: WorkflowEvent[];
  schedule: { cron: string; timeZone: string } | null;
  /** Earlier events do not start it. Null while it is off or listens for none. */
  listeningSince: Instant | null;
  nextRunAt: Instant | null;

  // Never stored: the name and the description in each language, as its file gives them.
  label?: Phrase;
  about?: Phrase;
}

export const workflowCollection: CollectionSpec<Workflow> = { name: 'workflows' };

export const warningSchema = z.object({ node: z.string(), message: z.string() });

export const workflowViewSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  label: phraseViewSchema.optional().describe('The name in each language, where its file gives several'),
  about: phraseViewSchema.optional().describe('The same for the description'),
  enabled: z.boolean(),
  starters: startersSchema,
  version: z.number(),
  inputs: z.array(z.string()),
  on: z.array(z.string()),
  schedule: z.object({ cron: z.string(), timeZone: z.string() }).nullable(),
  nextRunAt: z.string().nullable(),
  updatedAt: z.string(),
  definition: z.unknown().describe('As it was saved. Null for anyone but an admin'),
  draft: z.unknown().describe('Null when there is none'),
  warnings: z.array(warningSchema).describe('What is probably a mistake in `definition`, though it runs'),
});
export type WorkflowView = z.infer<typeof workflowViewSchema>;

export function mayStart(viewer: Viewer, { enabled, starters, versions }: Workflow): boolean {
  if (viewer.role === 'admin') return true;
  return enabled && versions.length > 0 && (hasRole(viewer, starters.role) || starters.people.includes(viewer.id));
}

export function requireFinished({ name, versions }: Workflow): void {
  if (!versions.length) throw ArsipError.of('invalid', 'workflow.unfinished', { name });
}

/** The workflows that are on and wait for some event. */
export function listeners(workflows: Collection<Workflow>): Promise<Workflow[]> {
  return workflows.find({ where: { listeningSince: { ne: null } } });
}

export function hears({ on, listeningSince }: Workflow, event: WorkflowEvent, at: Instant): boolean {
  return on.includes(event) && listeningSince !== null && listeningSince <= at;
}
