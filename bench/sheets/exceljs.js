// The baselines of sheets.bench.ts. Plain JavaScript, so that no compiler's time or memory counts against them.
import ExcelJS from 'exceljs';

const [mode, path = ''] = process.argv.slice(2);
let rows = 0;

if (mode === 'stream') {
  for await (const sheet of new ExcelJS.stream.xlsx.WorkbookReader(path, { sharedStrings: 'cache', styles: 'cache' })) {
    for await (const _ of sheet) rows++;
  }
} else {
  rows = (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets[0]?.rowCount ?? 0;
}
console.log(rows);
