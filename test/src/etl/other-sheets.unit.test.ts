import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { htmlTable, openDocumentOf, openDocumentTable } from '../../support/office-files.ts';
import { gridOf } from './workbooks.ts';

describe('an OpenDocument workbook', () => {
  const cell = (attributes: string, content = '') => `<table:table-cell ${attributes}>${content}</table:table-cell>`;
  const gridIn = async (table: string) => gridOf(await openDocumentOf('spreadsheet', table));
  const repeated = (rows: number, cells: string[]) =>
    openDocumentTable([cells]).replace('<table:table-row', `$& table:number-rows-repeated="${rows}"`);

  test('gives the value of a cell, not how its language shows it', async () => {
    const row = [
      cell('office:value-type="currency" office:currency="EUR" office:value="1234.5"', '<text:p>1.234,50 €</text:p>'),
      cell('office:value-type="date" office:date-value="2026-03-04"', '<text:p>04.03.26</text:p>'),
      cell('office:value-type="float" office:value="7"', '<text:p>007</text:p>'),
      cell(
        '',
        '<office:annotation><text:p>Ask Uma</text:p></office:annotation><text:p>Fish<text:s/>&amp; <text:span>chips</text:span></text:p>',
      ),
    ];
    expect(await gridIn(openDocumentTable([row]))).toEqual([['1234.5', '2026-03-04', '007', 'Fish & chips']]);
  });

  test('spells out repeated rows and cells, but not the blank ones up to its end', async () => {
    const row = [
      cell('table:number-columns-repeated="2"', '<text:p>a</text:p>'),
      cell(''),
      'b',
      cell('table:number-columns-repeated="16380"'),
    ];
    expect(await gridIn(repeated(2, row))).toEqual(Array(2).fill(['a', 'a', '', 'b']));
  });

  test('is refused when its repeats pass the limits', async () => {
    await expect(gridIn(repeated(2e9, ['a']))).rejects.toThrow(/1,048,576 rows/);
    await expect(
      gridIn(repeated(1, [cell('table:number-columns-repeated="2000000000"', '<text:p>a</text:p>')])),
    ).rejects.toThrow(/500 columns/);
  });
});

describe('a table in a web page', () => {
  test('is read inside the tables that frame it, in the encoding that it names', async () => {
    const page = `<html><meta charset="windows-1250">${htmlTable([
      [
        htmlTable([
          ['Vendor', 'Total'],
          ['Łódź<br>Biuro', '&euro;&nbsp;5'],
        ]),
      ],
    ])}`;
    expect(await gridOf(iconv.encode(page, 'windows-1250'))).toEqual([
      ['Vendor', 'Total'],
      ['Łódź Biuro', '€ 5'],
    ]);
  });

  test('keeps its columns beside merged cells, with or without closing tags', async () => {
    const table = '<table><tr><td rowspan=2>a<td colspan=2>b<td>c<tr><td>d<td>e<td>f</table>';
    expect(await gridOf(table)).toEqual([
      ['a', 'b', '', 'c'],
      ['', 'd', 'e', 'f'],
    ]);
  });

  test('is asked for where there is none', async () => {
    await expect(gridOf('<html><p>Please sign in</p></html>')).rejects.toThrow(/web page/);
  });
});
