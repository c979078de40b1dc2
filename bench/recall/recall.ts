import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { searchTermsOf, termsOf } from '../../src/documents/terms.ts';
import { dayIn } from '../../src/lib/dates.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import type { Viewer } from '../../src/people/person.ts';
import type { Services } from '../../src/services.ts';

interface Subjects {
  documents: { title: string; text: string; worded: string; paraphrase: string; another: string }[];
  absent: string[];
  clutter: { goods: string[]; vendors: string[] };
}

/** Shares from 0 to 1. `absent` is that of the subjects that no document is about, and that rightly found nothing. */
export type Recall = Record<'worded' | 'paraphrase' | 'another' | 'absent', number>;

const TOP = 5;
const { documents, absent, clutter }: Subjects = parse(readFileSync(new URL('subjects.yml', import.meta.url), 'utf8'));

const shareOf = (outcomes: boolean[]): number => outcomes.filter(Boolean).length / outcomes.length;

async function fileSubjects(services: Services, viewer: Viewer): Promise<void> {
  for (const { title, text, paraphrase, another } of documents) {
    const shared = searchTermsOf(`${paraphrase} ${another}`).filter((term) =>
      termsOf(`${title} ${text}`).includes(term),
    );
    if (shared.length) throw new Error(`A paraphrase of "${title}" shares "${shared}" with it.`);
    await services.documents.file(viewer, { cause: title, fields: { title, text, topic: 'GEN' } });
  }
  for (const title of clutter.goods) {
    for (const vendor of clutter.vendors) {
      await services.documents.file(viewer, { cause: title + vendor, fields: { title, vendor, topic: 'FIN-02' } });
    }
  }
}

/** Files the sample documents, and asks for each as the search route would. */
export async function measureRecall(services: Services, viewer: Viewer): Promise<Recall> {
  await fileSubjects(services, viewer);
  const asking = { viewer, localizer: localizerFor(viewer.locale), today: dayIn('UTC'), pageSize: TOP };
  async function titlesFor(subject: string): Promise<string[]> {
    const { question } = await services.search.understand(viewer, `documents about ${subject}`, asking.today);
    return (await services.search.answer(question, asking)).documents.slice(0, TOP).map(({ title }) => title);
  }
  // A search also makes the vectors that are missing, for a few seconds at most.
  for (const subject of absent) await titlesFor(subject);

  const outcomes: Record<keyof Recall, boolean[]> = { worded: [], paraphrase: [], another: [], absent: [] };
  for (const document of documents) {
    for (const kind of ['worded', 'paraphrase', 'another'] as const) {
      outcomes[kind].push((await titlesFor(document[kind])).includes(document.title));
    }
  }
  for (const subject of absent) outcomes.absent.push((await titlesFor(subject)).length === 0);
  return Object.fromEntries(Object.entries(outcomes).map(([name, each]) => [name, shareOf(each)])) as Recall;
}
