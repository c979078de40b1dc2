import { fold } from '../../lib/text.ts';
import type { RecordSchema } from '../../records/schema.ts';
import { exactly } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import type { Conversation, Understanding } from './intent.ts';
import { certain } from './intent.ts';

const said = patterns.records;
const BROWSE = exactly(`(?:/|${said.browse} (?:${said.beforeOptions} )*)(.+?)(?: ${said.afterOptions})?`, '[?.!]*');
const CHANGE_TOPIC = exactly(said.changeTopic, '[.!]*');

/** "show topics" names one of the `sources`, and "wrong topic" asks for the topics that a document can move to. */
export function readBrowseRequest(
  { utterance, focus }: Conversation,
  sources: Pick<RecordSchema, 'name' | 'label'>[],
): Understanding<{ source: string; forDocument?: string }> | null {
  const request = fold(utterance.request);
  if (focus.length === 1 && CHANGE_TOPIC.test(request)) return certain({ source: 'topics', forDocument: focus[0] });
  const noun = BROWSE.exec(request)?.[1];
  const isNamed = (form: string): boolean => [noun, `${noun}s`].includes(fold(form));
  const source = noun && sources.find(({ name, label }) => [name, ...Object.values(label)].some(isNamed));
  return source ? certain({ source: source.name }) : null;
}
