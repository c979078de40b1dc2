import { type Localizer, type Phrase, phrase } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import { isObject, textOf } from '../state.ts';
import { maskedViewOf, type Run, type RunStatus } from './run.ts';

const SHOWN_VALUES = 12;

const STATUS_WORDS: Record<RunStatus, Phrase> = {
  running: phrase('workflows.run.running'),
  waiting: phrase('workflows.run.waiting'),
  completed: phrase('workflows.run.done'),
  failed: phrase('workflows.run.failed'),
  cancelled: phrase('workflows.run.cancelled'),
};

export const headlineOf = (run: Run, localizer: Localizer): string =>
  `“${localizer.say(run.label ?? run.name)}” ${localizer.say(STATUS_WORDS[run.status])}`;

export const linkTo = (run: Run): string => `/workflows/runs/${run.id}`;

/** "name: value" lines, few and short enough for a chat. */
export function linesOf(value: unknown): string[] {
  const lines = isObject(value)
    ? Object.entries(value).map(([key, item]) => `${key}: ${textOf(item)}`)
    : [textOf(value)];
  const shown = lines.filter(Boolean).map((line) => shorten(line, 200));
  return shown.length > SHOWN_VALUES ? [...shown.slice(0, SHOWN_VALUES), '…'] : shown;
}

export const outputLines = (run: Run): string[] => linesOf(maskedViewOf(run).output);
