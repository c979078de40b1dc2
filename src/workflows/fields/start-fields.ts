/** What the state holds when a run begins. */
import { APPROVAL_STATUSES, STATUSES } from '../../documents/document.ts';
import { DOCUMENT_FIELDS, type DocumentField, FIELD_NAMES, PAID_WITH } from '../../documents/fields.ts';
import { documentViewSchema } from '../../documents/view.ts';
import { type Phrase, phrase, verbatim } from '../../lib/localizer.ts';
import { inEachLanguage, textIn } from '../../locales/dictionaries.ts';
import { PAYMENT_STATUSES } from '../../purchases/purchase.ts';
import type { NodeSettings } from '../definition/settings.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { ownField, type StateField, unlisted } from './field.ts';

type Sources = Pick<WorkflowDependencies, 'catalog' | 'departments' | 'people'>;
type Start = Pick<NodeSettings['trigger'], 'inputs' | 'on' | 'cron'>;

const capitalised = (text: Phrase): Phrase =>
  inEachLanguage((language) => textIn(language, text).replace(/^./u, (first) => first.toUpperCase()));
const named = (names: string[]): StateField['choices'] => names.map((value) => ({ value, label: verbatim(value) }));
const states = (values: readonly StateName[]): StateField['choices'] =>
  values.map((value) => ({ value, label: phrase(`workflows.choice.${value}`) }));
type StateName = (typeof APPROVAL_STATUSES | typeof STATUSES | typeof PAYMENT_STATUSES | typeof PAID_WITH)[number];

export const APPROVAL_CHOICES = states(APPROVAL_STATUSES);

export const startsWithDocument = ({ on, inputs }: Start): boolean =>
  on.some((event) => event.startsWith('document.')) || inputs.includes('document');

async function documentFields({ catalog, departments, people }: Sources): Promise<StateField[]> {
  const choices: Partial<Record<DocumentField, StateField['choices']>> = {
    category: catalog.categories.map(({ name }) => ({ value: name.en, label: name })),
    paidWith: states(PAID_WITH),
    topic: catalog.topics.map(({ code, name }) => ({ value: code, label: name })),
  };
  const everyone = await people.list();
  const listed: StateField[] = [
    ...FIELD_NAMES.map((field): StateField => {
      const { type } = DOCUMENT_FIELDS[field];
      return {
        path: `document.${field}`,
        label: capitalised(phrase(`documents.field.${field}`)),
        type: type === 'amount' || type === 'day' ? type : type === 'tags' ? 'any' : 'text',
        choices: choices[field],
      };
    }),
    ...catalog.fields.map(({ key, name, type }) => ({ path: `document.extra.${key}`, label: name, type })),
    { path: 'document.callCode', label: phrase('workflows.field.callCode'), type: 'text' },
    { path: 'document.counted', label: phrase('workflows.field.counted'), type: 'boolean' },
    { path: 'document.status', label: phrase('workflows.field.status'), type: 'text', choices: states(STATUSES) },
    {
      path: 'document.approval.status',
      label: phrase('workflows.field.approval'),
      type: 'text',
      choices: APPROVAL_CHOICES,
    },
    {
      path: 'document.payment.status',
      label: phrase('workflows.field.payment'),
      type: 'text',
      choices: states(PAYMENT_STATUSES),
    },
    { path: 'document.payment.open', label: phrase('workflows.field.open'), type: 'amount' },
    {
      path: 'owner.name',
      label: phrase('workflows.field.ownerName'),
      type: 'text',
      choices: named(everyone.map(({ name }) => name)),
    },
    { path: 'owner.email', label: phrase('workflows.field.ownerEmail'), type: 'text' },
    {
      path: 'owner.department',
      label: phrase('workflows.field.department'),
      type: 'text',
      choices: named((await departments.list()).map(({ name }) => name)),
    },
    { path: 'needsApproval', label: phrase('workflows.field.needsApproval'), type: 'boolean' },
    { path: 'undecided', label: phrase('workflows.field.undecided'), type: 'boolean' },
  ];
  const others = Object.keys(documentViewSchema.shape).map((key) => `document.${key}`);
  const rest = [...others, 'owner.id', 'changed', 'spending'].filter(
    (path) => !listed.some((one) => one.path === path),
  );
  return [...listed, ...rest.map(unlisted)];
}

const IMPORT_FIELDS: StateField[] = [
  { path: 'fileName', label: phrase('workflows.field.fileName'), type: 'text' },
  { path: 'schema', label: phrase('workflows.field.schema'), type: 'text' },
  { path: 'counts', label: phrase('workflows.field.counts'), type: 'any' },
  ...['importId', 'personId'].map(unlisted),
];

const SCHEDULE_FIELDS: StateField[] = [
  { path: 'today', label: phrase('workflows.field.today'), type: 'day' },
  unlisted('at'),
];

export async function startFields(sources: Sources, start: Start): Promise<StateField[]> {
  const { inputs, on, cron } = start;
  const given = [
    ...(startsWithDocument(start) ? await documentFields(sources) : []),
    ...(on.includes('import.finished') ? IMPORT_FIELDS : []),
    ...(cron ? SCHEDULE_FIELDS : []),
    ...(on.length || cron ? [unlisted('event')] : []),
  ];
  // An input that an event gives has the event's shape.
  const isGiven = (input: string): boolean =>
    on.length > 0 && given.some(({ path }) => `${path}.`.startsWith(`${input}.`));
  return [...given, ...inputs.filter((input) => !isGiven(input)).map(ownField)];
}
