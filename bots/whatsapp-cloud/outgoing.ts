/** A reply as Meta's messages. Each one may be charged for, so the text and its buttons go as one where they fit. */
import type { Button } from '../../agents/reply.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import type { OutgoingMessage } from '../channel.ts';
import { linksAsText } from '../choices.ts';
import { splitText } from '../split.ts';
import { asLiteral } from '../whatsapp-text.ts';

export const MAX_ROWS = 10;
const MAX_TEXT = 4096;
const BUTTONS = { most: 3, title: 20, body: 1024 };
const ROW = { title: 24, description: 72 };

/** With `buttonsApart`, the buttons follow the text in a message of their own. */
export function payloadsOf({ text, buttons = [], locale = 'en' }: OutgoingMessage, buttonsApart = false): object[] {
  const actions = buttons.filter(({ url }) => !url);
  const bodies = splitText(asLiteral([text, ...linksAsText(buttons)].join('\n')), MAX_TEXT);
  const plain = (body: string): object => ({ type: 'text', text: { body, preview_url: false } });
  if (!actions.length) return bodies.map(plain);
  const choose = localizerFor(locale).t('bots.choose');
  const body = (!buttonsApart && bodies.pop()) || choose;
  const choices = fitAsButtons(actions, body) ? asButtons(actions) : asList(actions, choose);
  return [...bodies.map(plain), { type: 'interactive', interactive: { ...choices, body: { text: body } } }];
}

function fitAsButtons(actions: Button[], body: string): boolean {
  const labels = new Set(actions.map(({ label }) => label).filter((label) => label.length <= BUTTONS.title));
  return labels.size === actions.length && actions.length <= BUTTONS.most && body.length <= BUTTONS.body;
}

function asButtons(actions: Button[]): object {
  const buttons = actions.map(({ id, label: title }) => ({ type: 'reply', reply: { id, title } }));
  return { type: 'button', action: { buttons } };
}

function asList(actions: Button[], choose: string): object {
  const rows = actions.map(({ id, label }) => ({
    id,
    title: cut(label, ROW.title),
    description: label.length > ROW.title ? cut(label, ROW.description) : undefined,
  }));
  return { type: 'list', action: { button: choose, sections: [{ title: choose, rows }] } };
}

const cut = (label: string, limit: number): string =>
  label.length > limit ? `${splitText(label, limit - 1)[0]}…` : label;
