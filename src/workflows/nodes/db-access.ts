export function checkTable(..._: unknown[]): void {}
export async function accessRecords(..._: unknown[]): Promise<unknown> {
  return null;
}
