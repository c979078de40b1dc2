import { z } from 'zod';
import { localizerFor } from '../../src/lib/localizer.ts';
import { labelOf } from '../../src/records/schema.ts';
import { inputTitleOf, toolTitleOf } from '../../src/titles/titles.ts';
import { definitionField, parseDefinition } from '../../src/workflows/definition/forms.ts';
import { toGraph } from '../../src/workflows/definition/to-graph.ts';
import { toSteps } from '../../src/workflows/definition/to-steps.ts';
import { STATE_FIELD_TYPES } from '../../src/workflows/fields/field.ts';
import { warningSchema, workflowInputSchema, workflowViewSchema } from '../../src/workflows/workflow.ts';
import { standsAlone } from '../../tools/kit/toolbox.ts';
import { route } from '../http/route.ts';

const choicesSchema = z.object({
  tables: z.array(
    z.object({
      name: z.string(),
      title: z.string(),
      headers: z.record(z.string(), z.string()).describe('What people call each field'),
      fields: z.array(z.string()).describe('What can be written'),
      columns: z.array(z.string()).describe('What a where clause can compare'),
    }),
  ),
  tools: z.array(
    z.object({
      name: z.string(),
      title: z.string().describe('For people'),
      description: z.string().describe('For models'),
      inputs: z.array(z.string()),
      inputTitles: z.record(z.string(), z.string()),
    }),
  ),
  people: z.array(z.object({ id: z.string(), name: z.string(), email: z.string() })),
});
export type EditorChoices = z.infer<typeof choicesSchema>;

const fieldSchema = z.object({
  path: z.string(),
  label: z.string(),
  type: z.enum(STATE_FIELD_TYPES),
  choices: z.array(z.object({ value: z.string(), label: z.string() })).optional(),
  at: z.array(z.string()).describe('The nodes at which it exists'),
  isRead: z.boolean().describe('Some node reads it'),
});
export type EditorField = z.infer<typeof fieldSchema>;

const surveySchema = z.object({
  fields: z.array(fieldSchema),
  warnings: z.array(warningSchema.extend({ problem: z.string().describe('The message without the node') })),
  takesDocument: z.boolean(),
});
export type EditorSurvey = z.infer<typeof surveySchema>;

export default [
  route({
    method: 'get',
    path: '/api/workflows',
    summary: 'The workflows that the caller may start, by name',
    returns: z.object({ workflows: z.array(workflowViewSchema), next: z.null() }),
    handle: async ({ app, viewer }) => ({ workflows: await app.workflows.views(viewer), next: null }),
  }),
  route({
    method: 'post',
    path: '/api/workflows',
    summary: 'Save a new workflow. A 422 names the node at fault, also as `error.node`',
    access: 'admin',
    body: workflowInputSchema,
    status: 201,
    returns: workflowViewSchema,
    subject: (_, { name }) => name,
    handle: async ({ app: { workflows }, viewer, body }) =>
      workflows.viewOf(viewer, await workflows.create(viewer, body)),
  }),
  route({
    method: 'get',
    path: '/api/workflows/:id',
    summary: 'One workflow, with its newest definition or that of `version`',
    query: z.object({ version: z.coerce.number().int().min(1).optional() }),
    returns: workflowViewSchema,
    handle: async ({ app: { workflows }, viewer, params, query }) =>
      workflows.viewOf(viewer, await workflows.get(viewer, params.id), query.version),
  }),
  ...(['put', 'patch'] as const).map((method) =>
    route({
      method,
      path: '/api/workflows/:id',
      summary: 'Change the given fields. A changed definition becomes a new version',
      access: 'admin',
      body: workflowInputSchema.partial(),
      returns: workflowViewSchema,
      subject: (_, { name }) => name,
      handle: async ({ app: { workflows }, viewer, params, body }) =>
        workflows.viewOf(viewer, await workflows.change(viewer, params.id, body)),
    }),
  ),
  route({
    method: 'delete',
    path: '/api/workflows/:id',
    summary: 'Delete a workflow. Its runs are kept, and go on',
    access: 'admin',
    returns: z.object({ deleted: z.boolean() }),
    async handle({ app, viewer, params }) {
      await app.workflows.remove(viewer, params.id);
      return { deleted: true };
    },
  }),
  route({
    method: 'post',
    path: '/api/workflows/convert',
    summary: 'A definition in the other form. A 422 says why a graph cannot be a list',
    access: 'admin',
    changesNothing: true,
    body: z.object({ definition: definitionField, to: z.enum(['graph', 'steps']) }),
    returns: z.object({ definition: definitionField }),
    handle: async ({ body }) => ({
      definition: (body.to === 'graph' ? toGraph : toSteps)(parseDefinition(body.definition)),
    }),
  }),
  route({
    method: 'post',
    path: '/api/workflows/check',
    summary:
      'The fields that exist at each node of a definition, finished or not, and what is probably a mistake in it',
    access: 'admin',
    changesNothing: true,
    body: z.object({ definition: definitionField }),
    returns: surveySchema,
    async handle({ app, viewer, body }) {
      const { say } = localizerFor(viewer.locale);
      const { fields, warnings, takesDocument } = await app.workflows.survey(body.definition);
      return {
        fields: fields.flatMap(({ label, choices, ...field }) =>
          label
            ? { ...field, label: say(label), choices: choices?.map((one) => ({ ...one, label: say(one.label) })) }
            : [],
        ),
        warnings: warnings.map(({ node, problem, message }) => ({
          node,
          problem: say(problem),
          message: say(message),
        })),
        takesDocument,
      };
    },
  }),
  route({
    method: 'get',
    path: '/api/workflows/choices',
    summary: 'The tables, tools and people that a definition may name',
    access: 'admin',
    returns: choicesSchema,
    async handle({ app, viewer }) {
      const { say } = localizerFor(viewer.locale);
      return {
        tables: app.records.schemas(viewer).map(({ name, label, fields, columns }) => ({
          name,
          title: say(label),
          headers: Object.fromEntries(
            columns.flatMap(({ field }) => (field.api ? [[field.key, say(labelOf(field))]] : [])),
          ),
          fields: fields.map((field) => field.name),
          columns: columns.flatMap(({ field }) => (field.api ? field.key : [])),
        })),
        tools: app.toolbox
          .offeredTo(app, viewer)
          .filter(standsAlone)
          .map(({ name, description, input }) => ({
            name,
            title: say(toolTitleOf(name)),
            description,
            inputs: Object.keys(input.shape),
            inputTitles: Object.fromEntries(Object.keys(input.shape).map((key) => [key, say(inputTitleOf(key))])),
          })),
        people: (await app.people.list()).flatMap(({ id, name, email, disabled }) =>
          disabled ? [] : { id, name, email },
        ),
      };
    },
  }),
];
