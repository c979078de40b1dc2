import { z } from 'zod';
import type { Card, CardAction } from '../src/cards/card.ts';
import { readBrowseRequest } from '../src/language/intents/options.ts';
import type { Option } from '../src/options/option.ts';
import { defineTool, type ToolContext } from './kit/tool.ts';

const NAME = 'browse_options';
const PER_PAGE = 8;

const input = z.object({
  source: z.string().describe('Such as topics, departments or people'),
  parentId: z.string().optional().describe('The value of the item to open'),
  search: z.string().max(500).optional(),
  page: z.number().int().min(1).optional(),
  forDocument: z.string().optional().describe('With topics: the call code of a document to move to the chosen topic'),
});
type Input = z.output<typeof input>;

function buttonFor(option: Option, { source, forDocument }: Input, cause: string): CardAction {
  const label = option.hasChildren ? `${option.text} ›` : option.text;
  if (forDocument && source === 'topics' && option.selectable) {
    return { label, tool: 'correct_document', input: { callCode: forDocument, topic: option.key }, choice: cause };
  }
  return { label, tool: NAME, input: { source, forDocument, parentId: String(option.value) } };
}

function headingOf(asked: Input, opened: Option | undefined, total: number, context: ToolContext): string {
  const { services, viewer, localizer } = context;
  const label = services.options.sources(viewer).find(({ name }) => name === asked.source)?.label;
  const title = opened?.text ?? (label ? localizer.say(label) : asked.source);
  if (!total) return opened ? title : localizer.t('records.noOptions', { title });
  return localizer.t('records.chooseOption', { title, total });
}

export default defineTool({
  name: NAME,
  description: 'Shows the topics, departments, people or another option source as buttons that drill down.',
  input,
  understand: (context) => readBrowseRequest(context, context.services.options.sources(context.viewer)),
  async run(asked, context) {
    const { services, viewer, localizer, cause } = context;
    const { source, parentId, search, page = 1 } = asked;
    const query = { parentId, search, page, perPage: PER_PAGE };
    const { options, total } = await services.options[search ? 'list' : 'tree'](viewer, source, query);
    const lookUp = { keys: parentId ? [parentId] : [], page: 1, perPage: 1 };
    const [opened] = (await services.options.list(viewer, source, lookUp)).options;

    const buttons: Card['buttons'] = options.map((option) => buttonFor(option, asked, cause));
    if (page * PER_PAGE < total) {
      buttons.push({
        label: localizer.t('common.more'),
        tool: NAME,
        input: { ...asked, page: page + 1 },
      });
    }
    if (opened?.link) buttons.push({ label: localizer.t('common.open'), path: opened.link });
    const items = options.map(({ value, key, text, hasChildren }) => ({ value, key, text, hasChildren }));
    return { data: { options: items, total }, card: { text: headingOf(asked, opened, total, context), buttons } };
  },
});
