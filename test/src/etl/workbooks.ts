import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { checkSheet } from '../../../src/etl/check.ts';
import { openWorkbook } from '../../../src/etl/reading/open.ts';
import { textOf } from '../../../src/etl/values/text.ts';
import { openSqliteStore } from '../../../src/platform/store/sqlite.ts';
import { zipOf } from '../../support/office-files.ts';

/** A folder that goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'arsip-test-sheet-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function saved(content: string | Uint8Array, name = 'sheet') {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

/** A workbook from the XML of its rows. Style N has the Nth of `formats`; the strings come after the sheets. */
export function xlsxOf(
  sheets: string | { name: string; rows: string; state?: string }[],
  { strings = [], formats = [], date1904 = '0', compress = true } = {},
) {
  const list = typeof sheets === 'string' ? [{ name: 'Sheet1', rows: sheets }] : sheets;
  const each = (items, xmlOf) => items.map(xmlOf).join('');
  const relation = (id, kind, target) => `<Relationship Id="${id}" Type="http://x/${kind}" Target="${target}"/>`;
  const tabs = each(list, ({ name, state = 'visible' }, n) => `<sheet name="${name}" state="${state}" r:id="s${n}"/>`);
  const codes = each(
    formats,
    (code, n) => `<numFmt numFmtId="${200 + n}" formatCode="${code.replaceAll('"', '&quot;')}"/>`,
  );
  return zipOf(
    {
      '_rels/.rels': `<Relationships>${relation('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
      'xl/workbook.xml': `<workbook><workbookPr date1904="${date1904}"/><sheets>${tabs}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${each(list, (_, n) => relation(`s${n}`, 'worksheet', `/xl/tab${n}.xml`))}
        ${relation('t', 'sharedStrings', 'strings.xml')}${relation('y', 'styles', 'styles.xml')}</Relationships>`,
      ...Object.fromEntries(
        list.map(({ rows }, n) => [`xl/tab${n}.xml`, `<worksheet><sheetData>${rows}</sheetData></worksheet>`]),
      ),
      'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>
        ${each(formats, (_, n) => `<xf numFmtId="${200 + n}"/>`)}</cellXfs></styleSheet>`,
      'xl/strings.xml': `<sst>${each(strings, (xml) => `<si>${xml}</si>`)}</sst>`,
    },
    { compress },
  );
}

/** A row of inline text and plain numbers. An item that begins with `<c` is taken as it is. */
export function rowXml(number: number, cells: (string | number)[]) {
  const xml = cells.map((cell, at) => {
    const place = `r="${String.fromCharCode(65 + at)}${number}"`;
    if (typeof cell === 'number') return `<c ${place}><v>${cell}</v></c>`;
    return cell.startsWith('<c')
      ? cell.replace('<c', `<c ${place}`)
      : `<c ${place} t="inlineStr"><is><t>${cell}</t></is></c>`;
  });
  return `<row r="${number}">${xml.join('')}</row>`;
}

/** The first sheet's rows as text. */
export async function gridOf(content: string | Uint8Array, hints = {}) {
  const workbook = await openWorkbook(saved(content), hints);
  const grid: string[][] = [];
  try {
    for await (const { rows } of workbook.sheets[0].read()) {
      for (const { cells } of rows) grid.push(Array.from(cells, (cell) => (cell === undefined ? '' : textOf(cell))));
    }
  } finally {
    workbook.close();
  }
  return grid;
}

/** What `arsip etl check` finds in a file, against an empty store. */
export async function checkPath(schema, path: string, hints = {}) {
  const store = openSqliteStore(':memory:');
  const found = [];
  try {
    const report = await checkSheet({ path, schema, hints }, { settings: {}, store }, (some) => found.push(...some));
    const records = found.filter(({ problems }) => !problems.length).map(({ record }) => record);
    return { ...report, records, problems: found.flatMap(({ problems }) => problems) };
  } finally {
    await store.close();
  }
}

export const check = (schema, content: string | Uint8Array, hints = {}) => checkPath(schema, saved(content), hints);
