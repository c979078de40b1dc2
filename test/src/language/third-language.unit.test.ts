/** A copy of the source gets a few German word lists, and no other change. */
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readExpenses } from '../../../src/language/expenses/expenses.ts';
import { packagePath } from '../../../src/lib/modules.ts';

const GERMAN = {
  common: { at: 'bei', it: 'das', telltale: 'bei, bezahlt, gestern' },
  courtesy: { please: 'bitte', closing: 'bitte', canYou: 'kannst du' },
  documents: { show: 'zeige' },
  amounts: { numbers: { 12: 'zwölf' } },
  days: { yesterday: 'gestern', months: { 3: 'märz' } },
  periods: { units: { month: 'monat' }, lastUnit: 'letzten {unit}' },
  expenses: { paid: 'bezahlt', preposition: 'bei, für', hypothetical: 'nicht' },
  goods: { things: 'benzin' },
};

const root = mkdtempSync(join(tmpdir(), 'arsip-language-'));
afterAll(() => rmSync(root, { recursive: true }));
for (const path of ['src', 'package.json']) cpSync(packagePath(path), join(root, path), { recursive: true });
symlinkSync(realpathSync(packagePath('node_modules')), join(root, 'node_modules'), 'junction');
mkdirSync(join(root, 'src/language/words/de'));
for (const [subject, lists] of Object.entries(GERMAN)) {
  writeFileSync(join(root, `src/language/words/de/${subject}.ts`), `export default ${JSON.stringify(lists)};`);
}
const load = (file: string) => import(join(root, 'src/language', file));
const writer = { locale: 'de-DE', currency: 'EUR', today: '2026-10-14' };

test('its expenses are read, and the other languages as before', async () => {
  const { readExpenses: read } = await load('expenses/expenses.ts');
  const message = 'gestern zwölf Euro für Benzin bei Kruse bezahlt';
  const expense = { totals: ['12'], currency: 'EUR', vendor: 'Kruse', date: '2026-10-13', isSure: true };
  expect(readExpenses(message, writer)).toEqual([]);
  expect(read(message, writer)).toMatchObject([expense]);
  expect(read('Benzin 40 Euro nicht bezahlt', writer)).toEqual([]);
  for (const other of ['paid $12 at Shell yesterday', 'bayar bensin 50rb kemarin']) {
    expect(read(other, writer)).toEqual(readExpenses(other, writer));
  }
});

test('its periods are read', async () => {
  const { findPeriods } = await load('dates/date-ranges.ts');
  expect(findPeriods('letzten Monat, März 2025', writer).map(({ period }) => period)).toEqual([
    { from: '2026-09-01', to: '2026-09-30' },
    { from: '2025-03-01', to: '2025-03-31' },
  ]);
});

test('its politeness works before any rule', async () => {
  const [{ readUtterance }, { readShowRequest }] = [await load('utterance.ts'), await load('intents/showing.ts')];
  for (const text of ['bitte zeige 0012', 'kannst du show 0012 bitte?']) {
    const understood = readShowRequest({ utterance: readUtterance(text), focus: [], repliedTo: [] });
    expect(understood?.input).toEqual({ callCode: '0012', withFile: false });
  }
});

test('it is told from the others', async () => {
  expect((await load('detect.ts')).detectLanguage('gestern bei Kruse bezahlt')).toBe('de');
});
