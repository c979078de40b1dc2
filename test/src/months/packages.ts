import { expect, vi } from 'vitest';
import type { Colleague } from '../../support/office.ts';
import { unzip } from '../../support/zip.ts';

export async function packageOf(person: Colleague, month: string): Promise<Record<string, Buffer>> {
  const { exportId } = (await person.post(`/api/months/${month}/package`)).body;
  const state = async () => (await person.get(`/api/exports/${exportId}`)).body;
  await vi.waitFor(async () => expect(await state()).toMatchObject({ status: 'complete' }), {
    timeout: 90_000,
    interval: 200,
  });
  return unzip((await person.get((await state()).url)).bytes);
}
