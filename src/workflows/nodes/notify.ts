import type { Card } from '../../cards/card.ts';
import { mayResubmit } from '../../documents/approval.ts';
import type { DocumentRecord } from '../../documents/document.ts';
import { viewOf } from '../../documents/view.ts';
import { type Localizer, localizerFor, type Phrase, verbatim } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import { inEachLanguage } from '../../locales/dictionaries.ts';
import { canSee, type Viewer } from '../../people/person.ts';
import type { NodeSettings, Text } from '../definition/settings.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { interpolate, type State } from '../state.ts';
import type { NodeExecution, NodeOutcome } from './node.ts';
import { documentAt, recipientsOf } from './recipients.ts';

const TITLE_CHARACTERS = 200;
const MESSAGE_CHARACTERS = 3000;

/** A node's text in each language, with the state's values put in. */
export function phraseOf(text: Text, state: State, maxCharacters = MESSAGE_CHARACTERS): Phrase {
  const texts = typeof text === 'string' ? verbatim(text) : text;
  const fallback = texts.en || (Object.values(texts).find(Boolean) ?? '');
  return inEachLanguage((language) => shorten(interpolate(texts[language] || fallback, state), maxCharacters));
}

/** Whoever hears that their document was turned down can put it up again. */
function cardOf(document: DocumentRecord, recipient: Viewer, { t }: Localizer): Omit<Card, 'text'> {
  const { id: callCode, ownerId } = document;
  const buttons = [
    { label: t('approvals.resubmit'), tool: 'resubmit_document', input: { callCode } },
    { label: t('common.open'), path: `/documents/${callCode}` },
  ];
  return { documents: [viewOf(document)], ...(ownerId === recipient.id && mayResubmit(document) && { buttons }) };
}

export async function notify(
  parts: WorkflowDependencies,
  settings: NodeSettings['notify'],
  visit: NodeExecution,
): Promise<NodeOutcome> {
  const { run, state, cause } = visit;
  const document = await documentAt(parts, settings.document, visit);
  for (const recipient of await recipientsOf(parts, settings.to, { visit, document })) {
    const localizer = localizerFor(recipient.locale);
    const { say } = localizer;
    await parts.notifications.send(recipient.id, {
      cause,
      kind: 'workflow',
      type: settings.type,
      title: say(phraseOf(settings.title ?? run.name, state, TITLE_CHARACTERS)),
      message: say(phraseOf(settings.message, state)),
      ...(document &&
        canSee(recipient, document) && {
          link: `/documents/${document.id}`,
          card: cardOf(document, recipient, localizer),
        }),
    });
  }
  return {};
}
