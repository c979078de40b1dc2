/** WhatsApp turns away a client build after a few months, which is sooner than Baileys and Arsip are updated. */
import { fetchLatestWaWebVersion, type WAVersion } from '@whiskeysockets/baileys';
import { ArsipError } from '../../src/lib/errors.ts';

const FETCH_LIMIT_MS = 10_000;

export interface ClientVersion {
  version: WAVersion;
  source: 'setting' | 'fetched' | 'bundled';
}

/** `last` is the version of the previous connection. It is newer than the bundled one, should the fetch fail. */
export async function clientVersion(
  setting: string | undefined,
  signal: AbortSignal,
  last?: ClientVersion,
): Promise<ClientVersion> {
  if (setting) {
    const [, major, minor, build] = /^(\d+)[.,] ?(\d+)[.,] ?(\d+)$/.exec(setting.trim()) ?? [];
    if (!build) throw ArsipError.of('invalid', 'whatsapp.version');
    return { version: [Number(major), Number(minor), Number(build)], source: 'setting' };
  }
  const limited = AbortSignal.any([signal, AbortSignal.timeout(FETCH_LIMIT_MS)]);
  const { version, isLatest } = await fetchLatestWaWebVersion({ signal: limited });
  return isLatest ? { version, source: 'fetched' } : (last ?? { version, source: 'bundled' });
}
