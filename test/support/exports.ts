import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect } from 'vitest';

export async function exported(person, kind: string, filter = {}) {
  const { exportId } = (await person.post(`/api/export-${kind}`, filter)).body;
  const state = async () => (await person.get(`/api/exports/${exportId}`)).body;
  await expect.poll(state, { timeout: 30_000 }).toMatchObject({ status: 'complete' });
  const { url } = await state();
  return { exportId, url, bytes: (await person.get(url)).bytes };
}

export async function pagesOf(bytes: Buffer): Promise<string[]> {
  const pdf = await getDocument({ data: new Uint8Array(bytes) }).promise;
  const textOf = async (page: number) =>
    (await (await pdf.getPage(page)).getTextContent()).items.map(({ str }) => str).join(' ');
  return Promise.all(Array.from({ length: pdf.numPages }, (_, index) => textOf(index + 1)));
}
