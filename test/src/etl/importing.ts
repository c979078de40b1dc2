import ExcelJS from 'exceljs';
import { formOf } from '../../support/client.ts';
import type { Colleague } from '../../support/office.ts';
import { listen } from '../../support/sse.ts';

/** Follows a stage to its end, and returns its events. */
export async function follow(person: Colleague, stage: string, importId: string) {
  const stream = await listen(person, `/api/etl/${stage}/${importId}`);
  await stream.ended;
  return stream.events.map(({ data }) => data);
}

/** Uploads a sheet and waits for its preview. Each further step waits for its stage and returns the import. */
export async function upload(person: Colleague, schema_name: string, bytes: string | Uint8Array, fields = {}) {
  const answer = await person.post(
    '/api/etl/upload',
    formOf({ schema_name, file: { name: 'sample.csv', bytes }, ...fields }),
  );
  const { importId } = answer.body;
  const view = async () => (await person.get(`/api/etl/imports/${importId}`)).body;
  const order = async (verb: string, body = {}) => {
    const { status, bytes } = await person.post(`/api/etl/${verb}/${importId}`, body);
    if (status !== 202) throw new Error(`${status} ${bytes}`);
    await follow(person, 'commit-progress', importId);
    return view();
  };
  await follow(person, 'buffer-progress', importId);
  return { ...(await view()), view, commit: (body = {}) => order('commit', body), undo: () => order('undo') };
}

export async function sheetOf(bytes: Uint8Array) {
  return (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets[0];
}

export const rowsOf = (sheet) =>
  sheet
    .getSheetValues()
    .slice(1)
    .map((cells) => Array.from(cells.slice(1), (cell) => cell ?? null));
