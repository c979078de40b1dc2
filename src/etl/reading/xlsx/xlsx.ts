import { phrase } from '../../../lib/localizer.ts';
import { builtInFormatCode, type NumberFormat, numberFormatOf } from '../number-format.ts';
import { damaged, notASheet } from '../refusals.ts';
import type { RowBatch, Sheet, Workbook } from '../workbook.ts';
import type { Lookups } from './cells.ts';
import { openPackage, type Package } from './package.ts';
import { readRows } from './rows.ts';
import { loadSharedStrings } from './shared-strings.ts';
import { createStringTable, type StringTable } from './string-table.ts';
import { elementsOf } from './xml.ts';

/** Opens a workbook that is packed as a ZIP: Excel's, or OpenDocument's. */
export async function openXlsx(path: string): Promise<Workbook> {
  const strings = createStringTable();
  let zip: Package | undefined;
  function close(): void {
    strings.close();
    zip?.close();
  }
  try {
    zip = await openPackage(path);
    return { sheets: await sheetsOf(zip, strings), dialect: null, close };
  } catch (error) {
    close();
    throw damaged(error);
  }
}

async function sheetsOf(zip: Package, strings: StringTable): Promise<Sheet[]> {
  const main = (await zip.relationsOf('')).find(({ kind }) => kind === 'officeDocument')?.part ?? 'xl/workbook.xml';
  if (zip.has('mimetype')) return (await import('../ods/ods.ts')).odsSheets(zip);
  if (!zip.has(main) && !zip.has('[Content_Types].xml')) throw notASheet(phrase('sheets.kind.zip'));
  if (main.endsWith('.bin')) throw notASheet(phrase('sheets.kind.xlsb'));
  const elements = elementsOf(await zip.text(main));
  if (elements[0]?.name !== 'workbook') throw notASheet(phrase('sheets.kind.office'));

  const relations = await zip.relationsOf(main);
  const partOf = (wanted: string): string | undefined =>
    relations.find(({ kind, part }) => kind === wanted && zip.has(part))?.part;
  const [stylesPart, stringsPart] = [partOf('styles'), partOf('sharedStrings')];
  const from1904 = elements.some(({ attributes }) => ['1', 'true'].includes(attributes.date1904 ?? ''));
  const formats = stylesPart ? formatsOf(await zip.text(stylesPart), from1904) : [];
  if (stringsPart) await loadSharedStrings(zip.stream(stringsPart), strings);
  const lookups: Lookups = { strings, formats, general: numberFormatOf('General', from1904) };

  async function* read(part: string): AsyncGenerator<RowBatch> {
    try {
      yield* readRows(zip.stream(part), lookups);
    } catch (error) {
      throw damaged(error);
    }
  }

  return elements.flatMap(({ name, attributes: { id, name: title = '', state = 'visible' } }) => {
    const grid = name === 'sheet' && relations.find((relation) => relation.id === id && relation.kind === 'worksheet');
    return grid ? [{ name: title, hidden: state !== 'visible', read: () => read(grid.part) }] : [];
  });
}

function formatsOf(styles: string, from1904: boolean): NumberFormat[] {
  const elements = elementsOf(styles);
  const custom = elements.filter(({ parent }) => parent === 'numFmts');
  const codes = new Map(custom.map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]));
  return elements
    .filter(({ parent }) => parent === 'cellXfs')
    .map(({ attributes: { numFmtId } }) => codes.get(numFmtId) ?? builtInFormatCode(Number(numFmtId)))
    .map((code) => numberFormatOf(code, from1904));
}
