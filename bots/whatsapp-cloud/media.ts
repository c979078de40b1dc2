import { createHash } from 'node:crypto';
import { ArsipError } from '../../src/lib/errors.ts';
import { LIMITS } from '../../src/lib/limits.ts';
import { phrase } from '../../src/lib/localizer.ts';
import type { Channel, ChannelHost } from '../channel.ts';
import { download, fileTooLarge } from '../download.ts';
import { MetaFault } from './faults.ts';
import type { GraphApi } from './graph-api.ts';
import type { Health } from './health.ts';
import type { MediaSource } from './messages.ts';

/** A download carries the token, so it goes to these hosts and the API's own, and follows no redirect. */
const MEDIA_ORIGIN = /^https:\/\/[a-z0-9.-]+\.(fbsbx\.com|whatsapp\.net)$/;

export function createDownload(api: GraphApi, health: Health, host: ChannelHost): Channel['download'] {
  async function explain(error: unknown): Promise<never> {
    // Of a file, "no such object" means that its seven days are over.
    if (error instanceof MetaFault && error.isUnknownObject)
      throw new ArsipError('gone', 'media.expired', 'The file has expired.');
    await health.noteFault(error);
    throw error;
  }

  return async ({ source }) => {
    const { id, sha256 }: MediaSource = JSON.parse(source);
    const { url, file_size: size = 0 } = await api.locate(id).catch(explain);
    if (size > LIMITS.documentBytes) throw fileTooLarge(LIMITS.documentBytes);
    const { origin } = new URL(url);
    if (origin !== api.origin && !MEDIA_ORIGIN.test(origin)) {
      const detail = phrase('whatsapp-cloud.foreignHost', { host: origin });
      await host.reportProblem(detail);
      throw new ArsipError('invalid', 'media.unusable', detail);
    }
    const bytes = await download(url, LIMITS.documentBytes, api.authorization);
    // The next try asks for a fresh address.
    if (!bytes) throw new Error('Meta did not hand over the file.');
    const digest = createHash('sha256').update(bytes).digest();
    const isWhole = !sha256 || digest.toString('hex') === sha256 || digest.equals(Buffer.from(sha256, 'base64'));
    if (!isWhole) throw new Error('The file does not match its hash.');
    return bytes;
  };
}
