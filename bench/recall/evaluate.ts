// How often a search by subject finds its document: by words alone, and with the local embedding model, which it pulls.
import { openApp } from '../../server/app.ts';
import type { Viewer } from '../../src/people/person.ts';
import { pullModel } from '../../src/platform/models/hub.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { scratchFolder } from '../kit/arsip.ts';
import { printTable } from '../kit/measure.ts';
import { measureRecall } from './recall.ts';

const percent = (share: number): string => `${Math.round(share * 1000) / 10}%`;

async function rowFor(search: string, model: 'off' | 'local'): Promise<Record<string, string>> {
  const { HF_ENDPOINT } = process.env;
  const settings = parseSettings({ ARSIP_DATA: scratchFolder(), ARSIP_EMBEDDING_MODEL: model, HF_ENDPOINT });
  if (model === 'local') await pullModel(settings, 'embedding');
  const app = await openApp(settings);
  const { id } = await app.people.add({
    email: 'user1@example.com',
    name: 'Sample',
    handle: 'USER1',
    department: 'Finance',
  });
  const recall = await measureRecall(app, (await app.people.viewer(id)) as Viewer).finally(app.close);
  return {
    search,
    'own words, top 5': percent(recall.worded),
    'paraphrase, top 5': percent(recall.paraphrase),
    'second paraphrase, top 5': percent(recall.another),
    'absent subject finds nothing': percent(recall.absent),
  };
}

printTable([await rowFor('words alone', 'off'), await rowFor('words and vectors', 'local')]);
