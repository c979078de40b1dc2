import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

/** Settings that give an office the sample schema `plant`. */
export const WITH_PLANTS = { ARSIP_SCHEMAS: fileURLToPath(new URL('fixtures', import.meta.url)) };

export const step = (id: string, type: string, data = {}, branches?) => ({
  id,
  type,
  data,
  ...(branches && { branches }),
});
export const trigger = (data = {}) => step('start', 'trigger', data);
export const code = (id: string, source: string) => step(id, 'custom_code', { code: source });
export const plants = (id: string, operation: string, data = {}) =>
  step(id, 'db_access', { table: 'plant', operation, ...data });

/** `edges('a b', 'b c true')` joins a to b, and b's handle `true` to c. */
export const edges = (...lines: string[]) =>
  lines.map((line) => line.split(' ')).map(([source, target, sourceHandle]) => ({ source, target, sourceHandle }));

export const ADOPT_A_PLANT = [
  trigger({ inputs: ['tag', 'name', 'email'] }),
  plants('find', 'first', { outputKey: 'twin', where: [{ field: 'tag', operator: '=', valueFromState: 'tag' }] }),
  step(
    'is-new',
    'conditional',
    { variable1: 'twin', operator: '==', variable2: null },
    {
      true: [plants('pot', 'insert', { insertData: { tag: 'state.tag', name: 'state.name', keeper: 'state.email' } })],
      false: [step('taken', 'terminator', { returnData: { adopted: false, keeper: 'state.twin.keeper' } })],
    },
  ),
  step('end', 'terminator', { returnData: { adopted: true, tag: 'state.db_result' } }),
];

export async function save(admin, definition, more = {}): Promise<string> {
  const { status, body } = await admin.post('/api/workflows', { name: 'Sample', definition, ...more });
  expect(status, JSON.stringify(body)).toBe(201);
  return body.id;
}

export const start = async (person, id: string, state = {}) =>
  (await person.post(`/api/workflows/${id}/run?wait=true`, state)).body;

/** Saves a definition and runs it until it ends or waits. */
export const runOnce = async (admin, definition, state = {}) => start(admin, await save(admin, definition), state);

export const detailOf = async (person, runId: string) => (await person.get(`/api/workflow-runs/${runId}`)).body;
export const runsOf = async (admin, id: string) => (await admin.get(`/api/workflow-runs?workflowId=${id}`)).body.runs;
export const noticesOf = async (person) => (await person.get('/api/notifications')).body.notifications;
