/** Edits of the topics and categories that would change a figure or hide documents. */
import { plural } from '../../lib/localizer.ts';
import { toAmount } from '../../lib/money.ts';
import { codePart } from '../../lib/text.ts';
import type { Services } from '../../services.ts';
import { findCategory, requireTopic } from '../../topics/catalog.ts';
import { acceptFlag, type Examination, renameFlag, type UnsafeEdit } from './edit.ts';

type Filed = Pick<Services, 'catalog' | 'documents'>;

/** How many documents have each topic or category. */
export async function countsBy({ documents }: Filed, field: 'topic' | 'category'): Promise<Map<string, number>> {
  const groups = await documents.repository.records.sum({ groupBy: [field] });
  return new Map(groups.flatMap(({ key: [value], count }) => (value === null ? [] : [[String(value), count]])));
}

async function effectOnSpending({ documents }: Filed, topic: string, isAdded: boolean): Promise<string> {
  const where = { topic, countAs: null, notCounted: isAdded ? 'topic' : null, total: { ne: null } };
  const groups = await documents.repository.records.sum({ where, groupBy: ['currency'], field: 'total' });
  const amounts = groups.map(({ key: [currency], sum }) => `${currency} ${toAmount(sum, String(currency))}`);
  return `Their amounts (${amounts.join(', ') || 'none'}) will ${isAdded ? 'count' : 'no longer count'} as spending.`;
}

async function topicEdit(filed: Filed, exam: Examination, code: string, count: number): Promise<UnsafeEdit | null> {
  const { catalog } = filed;
  const held = plural(count, 'document');
  const was = exam.before?.topics.find((topic) => topic.code === code);
  const now = catalog.topics.find((topic) => topic.code === code);
  const heir = catalog.topics.find(
    (topic) => topic !== now && (topic.name.en === was?.name || codePart(topic.code) === codePart(code)),
  );
  const hasPassedOn = was && now && heir && now.name.en !== was.name;
  const isLost = !now && (was || !exam.before || exam.isThorough);
  const problem = now
    ? `The topic ${code} of ${held} is now called ${now.name.en}, and ${was?.name} has the code ${heir?.code}.`
    : `The topic ${code} of ${held} is not in the YAML.`;

  const wanted = exam.renames.get(code);
  if (wanted) {
    const to = requireTopic(catalog, wanted);
    const effect = to.expense === was?.expense ? '' : ` ${await effectOnSpending(filed, code, to.expense)}`;
    const remedy = `They get the topic ${to.code}. Their call codes stay.${effect}`;
    return { problem: `The topic ${code} has ${held}.`, remedy, step: { topics: [[code, to.code]] } };
  }
  if (isLost) return { problem, remedy: `Put it back, or say which topic they get: ${renameFlag(code, heir?.code)}` };
  if (hasPassedOn && !exam.accepted.has(code))
    return { problem, remedy: `To move them: ${renameFlag(code, heir.code)}. To leave them: ${acceptFlag(code)}` };
  if (!was || !now || was.expense === now.expense) return null;
  return {
    problem: `The topic ${code} of ${held} now has \`expense: ${now.expense}\`.`,
    remedy: await effectOnSpending(filed, code, now.expense),
    step: { topics: [[code, code]] },
  };
}

function categoryEdit({ catalog }: Filed, exam: Examination, name: string, count: number): UnsafeEdit | null {
  const held = plural(count, 'document');
  // A topic may have the name of a category.
  const wanted = exam.before?.topics.some(({ code }) => code === name) ? undefined : exam.renames.get(name);
  const to = wanted && findCategory(catalog, wanted)?.name.en;
  if (to) {
    const step = { categories: [[name, to] satisfies [string, string]] };
    return { problem: `The category "${name}" has ${held}.`, remedy: `They get the category "${to}".`, step };
  }
  const problem = `The category "${name}" of ${held} is not in the YAML.`;
  if (wanted) return { problem, remedy: `Nor is "${wanted}". Add it, or name another.` };
  const was = exam.before?.categories.find(({ en }) => en === name);
  if (!was || findCategory(catalog, name) || exam.accepted.has(name)) return null;
  const heir = findCategory(catalog, was.id)?.name.en;
  return { problem, remedy: `To rename it: ${renameFlag(name, heir)}. To keep it as free text: ${acceptFlag(name)}` };
}

export async function filingEdits(filed: Filed, exam: Examination): Promise<UnsafeEdit[]> {
  const edits: (UnsafeEdit | null)[] = [];
  for (const [code, count] of await countsBy(filed, 'topic')) edits.push(await topicEdit(filed, exam, code, count));
  for (const [name, count] of await countsBy(filed, 'category')) edits.push(categoryEdit(filed, exam, name, count));
  return edits.filter((edit) => edit !== null);
}
