import type { RecordSchema } from '../../records/schema.ts';
import { openWorkbook } from '../reading/open.ts';
import type { ReadingHints } from '../reading/workbook.ts';
import { headerMatcher, requiredColumns } from './headings.ts';
import { headsOf, tablesIn } from './locate.ts';

/**
 * The name of the schema that a sheet's headings fit best, or null. A schema fits when it knows two of them at least,
 * and half of all. Among equals, the one that lacks the fewest required columns wins.
 */
export async function recognizeSheet(order: {
  path: string;
  schemas: RecordSchema[];
  hints: ReadingHints;
}): Promise<string | null> {
  const { path, schemas, hints } = order;
  const matchers = schemas.map(headerMatcher);
  const workbook = await openWorkbook(path, {
    ...hints,
    isHeading: (text) => matchers.some((match) => match([text])[0]),
  });
  try {
    const heads = await headsOf(workbook, hints.sheet);
    const fits = schemas.flatMap((schema) => {
      const [table] = tablesIn(heads, schema);
      if (!table || table.matches < Math.max(2, table.headings.filter(Boolean).length / 2)) return [];
      const lacking = requiredColumns(schema).filter((column) => !table.columns.includes(column)).length;
      return { name: schema.name, matches: table.matches, lacking };
    });
    return fits.sort((a, b) => b.matches - a.matches || a.lacking - b.lacking)[0]?.name ?? null;
  } finally {
    workbook.close();
  }
}
