import { access, constants, mkdir } from 'node:fs/promises';
import { join, parse, resolve } from 'node:path';
import { ArsipError } from '../lib/errors.ts';
import type { Viewer } from '../people/person.ts';
import type { RecordClause } from '../records/clauses.ts';
import type { RecordSchema } from '../records/schema.ts';
import type { Exporting } from './exporting.ts';
import type { ParseProgress } from './parsing/buffer.ts';
import { SHEET_FORMATS, unwritable } from './writing/formats.ts';

interface Choices {
  where: RecordClause[];
  q?: string;
  limit?: number;
  chunk?: number;
  onProgress?(progress: ParseProgress): void;
}

/**
 * An export, put together step by step. Each step gives a new builder, so a half-built one can be used again.
 *
 * @example await app.etl.export(OPERATOR, 'users').where('settings.theme', '=', 'dark').chunk(5000).toFile('users.xlsx')
 */
export class ExportBuilder {
  constructor(
    private readonly source: { exporting: Exporting; viewer: Viewer; schema: RecordSchema },
    private readonly choices: Choices = { where: [] },
  ) {}

  where(field: string, operator: RecordClause['operator'], value: unknown): ExportBuilder {
    return this.with({ where: [...this.choices.where, { field, operator, value }] });
  }

  /** Only records whose text holds all of these words. */
  search(words: string): ExportBuilder {
    return this.with({ q: words });
  }

  /** Only the first so many records, in the order of their keys. */
  limit(records: number): ExportBuilder {
    return this.with({ limit: records });
  }

  /** So many records in each file: `users.xlsx` becomes `users-part-1.xlsx` and so on. */
  chunk(records: number | undefined): ExportBuilder {
    if (records === undefined || (Number.isInteger(records) && records > 0)) return this.with({ chunk: records });
    throw ArsipError.of('invalid', 'export.chunk', { records });
  }

  onProgress(listener: (progress: ParseProgress) => void): ExportBuilder {
    return this.with({ onProgress: listener });
  }

  /** The ending, `.xlsx` or `.csv`, chooses the format. */
  async toFile(path: string): Promise<{ paths: string[]; count: number }> {
    const { exporting, viewer, schema } = this.source;
    const { where, q, ...layout } = this.choices;
    const { dir: folder, name: stem, ext } = parse(resolve(path));
    const format = SHEET_FORMATS.find((known) => `.${known}` === (ext.toLowerCase() || '.xlsx'));
    if (!format) throw ArsipError.of('invalid', 'export.format', { ext });
    try {
      await mkdir(folder, { recursive: true });
      await access(folder, constants.W_OK);
    } catch (error) {
      throw unwritable(path, error);
    }
    const { names, count } = await exporting.records(viewer, schema, { where, q }, { ...layout, folder, stem, format });
    return { paths: names.map((name) => join(folder, name)), count };
  }

  private with(changes: Partial<Choices>): ExportBuilder {
    return new ExportBuilder(this.source, { ...this.choices, ...changes });
  }
}
