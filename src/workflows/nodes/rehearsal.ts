/** The nodes that write or send, as a dry run takes them: each only says what it would have done. */
import type { DocumentRecord } from '../../documents/document.ts';
import { now } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { canSee, type Viewer } from '../../people/person.ts';
import { toolTitleOf } from '../../titles/titles.ts';
import type { PlannedNode } from '../definition/plan.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { maskedIn } from '../runs/secrets.ts';
import { SAMPLE_CODE } from '../starts/samples.ts';
import { fill, textOf, valueAt, withValue } from '../state.ts';
import { plannedWrite } from './db-access.ts';
import type { NodeInput, NodeOutcome } from './node.ts';
import { phraseOf } from './notify.ts';
import { documentAt, recipientsOf } from './recipients.ts';
import { checkTool } from './tool.ts';

/** Listed, since a tool that changes no record may still make a file or send one. */
const ONLY_READING = [
  'ask_documents',
  'describe_records',
  'find_records',
  'list_approvals',
  'list_due',
  'list_workflows',
  'recent_documents',
  'related_documents',
  'show_approval',
  'show_document',
  'show_payment',
];

export type Decision = 'approved' | 'rejected';

const namesOf = (people: Viewer[]): Phrase | string =>
  people.map(({ name }) => name).join(', ') || phrase('workflows.note.nobody');

function realDocumentAt(parts: WorkflowDependencies, path: string, visit: NodeInput): Promise<DocumentRecord | null> {
  const isSample = [path, `${path}.callCode`].some((place) => valueAt(visit.state, place) === SAMPLE_CODE);
  return isSample ? Promise.resolve(null) : documentAt(parts, path, visit);
}

/** Null for a node that only reads, which a dry run takes as any run does. */
export async function rehearse(
  parts: WorkflowDependencies,
  { type, settings }: PlannedNode,
  visit: NodeInput,
  decision: Decision,
): Promise<NodeOutcome | null> {
  const { state } = visit;
  const shown = (values: unknown): string => textOf(maskedIn(state, values));

  if (type === 'notify') {
    const document = await realDocumentAt(parts, settings.document, visit);
    const people = namesOf(await recipientsOf(parts, settings.to, { visit, document }));
    return { notes: [phrase('workflows.note.wouldTell', { people, message: phraseOf(settings.message, state) })] };
  }
  if (type === 'approval') {
    const document = await realDocumentAt(parts, settings.document, visit);
    const willDo = (person: Viewer): boolean =>
      !document || (person.id !== document.ownerId && canSee(person, document));
    const approvers = await recipientsOf(parts, settings.to, { visit, document, willDo });
    if (!approvers[0]) throw ArsipError.of('invalid', 'approval.nobody');
    return {
      state: withValue(state, settings.outputKey, { status: decision, by: approvers[0].name, at: now() }),
      handle: decision,
      notes: [phrase('workflows.note.wouldAsk', { people: namesOf(approvers) })],
    };
  }
  if (type === 'tool' && !ONLY_READING.includes(settings.tool)) {
    checkTool(parts, settings.tool);
    const call = { tool: toolTitleOf(settings.tool), input: shown(fill(settings.input, state)) };
    return {
      state: withValue(state, settings.outputKey, { data: null, text: '' }),
      notes: [phrase('workflows.note.wouldCall', call)],
    };
  }
  if (type !== 'db_access' || settings.operation === 'first' || settings.operation === 'get') return null;
  const { values, result } = await plannedWrite(parts, settings, visit);
  const write = { table: settings.table, values: shown(values) };
  const note =
    settings.operation === 'insert'
      ? phrase('workflows.note.wouldAdd', write)
      : phrase('workflows.note.wouldChange', { ...write, many: Number(result) });
  return { state: withValue(state, settings.outputKey, result), notes: [note] };
}
