import { z } from 'zod';

export const qrField = z.string().nullable().describe('A QR code, as a `data:` address for an image');

export async function qrImageOf(text: string | null | undefined): Promise<string | null> {
  if (!text) return null;
  const { default: qrcode } = await import('qrcode');
  return `data:image/svg+xml;base64,${btoa(await qrcode.toString(text, { type: 'svg' }))}`;
}
