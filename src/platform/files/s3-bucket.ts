/** Signed requests to one bucket. */
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { AwsV4Signer } from 'aws4fetch';
import { ArsipError } from '../../lib/errors.ts';
import { serviceDown } from '../servers.ts';
import { BUCKET_IN_HOST, type Settings } from '../settings.ts';

interface Details {
  query?: Record<string, string>;
  /** S3 checks the bytes against their hash. */
  upload?: { sha256: string; size: number; open(): Readable };
  /** The error that only means "there is none". */
  absentIs?: 'NoSuchKey' | 'NoSuchBucket';
}

export interface Bucket {
  /** What every key starts with: nothing, or a folder with its slash. */
  prefix: string;
  /** About one object, or with no name about the bucket. Null when it is absent. */
  send(method: 'GET' | 'PUT' | 'DELETE', name: string | null, details?: Details): Promise<Response | null>;
}

const WEB_PAGE = /<(!doctype )?html/i;
const ATTEMPTS = 3;
const RETRY_MS = 200;
const ANSWER_WITHIN_MS = 15_000;
const SLOWEST_BYTES_PER_MS = 50;

export function openBucket(address: string, settings: Settings): Bucket {
  const { S3_ACCESS_KEY: accessKeyId = '', S3_SECRET_KEY: secretAccessKey = '', S3_REGION: region } = settings;
  const { origin, pathname } = new URL(address);
  const folders = pathname.split('/').filter(Boolean);
  const root = [origin, ...folders.splice(0, BUCKET_IN_HOST.test(address) ? 0 : 1)].join('/');
  const prefix = folders.map((folder) => `${folder}/`).join('');

  /** Null when nothing answers in time. */
  async function attempt(method: string, url: string, upload: Details['upload']): Promise<Response | null> {
    const headers = upload && { 'content-length': String(upload.size), 'x-amz-content-sha256': upload.sha256 };
    const signed = await new AwsV4Signer({
      method,
      url,
      headers,
      accessKeyId,
      secretAccessKey,
      region,
      service: 's3',
    }).sign();
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), ANSWER_WITHIN_MS + (upload?.size ?? 0) / SLOWEST_BYTES_PER_MS);
    const body = upload?.open();
    // Following a redirect would send a signed request to another host.
    const request = {
      method,
      headers: signed.headers,
      body,
      duplex: 'half',
      redirect: 'manual',
      signal: patience.signal,
    };
    try {
      return await fetch(signed.url, request as RequestInit);
    } catch {
      return null;
    } finally {
      clearTimeout(timer);
      body?.destroy();
    }
  }

  return {
    prefix,
    async send(method, name, { query, upload, absentIs } = {}) {
      const url = name ? `${root}/${prefix}${name}` : `${root}?${new URLSearchParams(query)}`;
      for (let tried = 0; tried < ATTEMPTS; tried++) {
        if (tried) await sleep(tried * RETRY_MS);
        const response = await attempt(method, url, upload);
        // A web site, such as a storage server's console, may answer 200 to anything and keep nothing.
        if (upload && response?.ok && WEB_PAGE.test(await response.text().catch(() => '')))
          throw ArsipError.of('unavailable', 'service.s3_refused', { reason: 'HTML' });
        if (response?.ok) return response;
        const code = /<Code>(\w+)</.exec((await response?.text().catch(() => '')) ?? '')?.[1];
        if (code && code === absentIs) return null;
        // A wrong key is the operator's to mend, so it counts as an outage: whoever holds the file tries again.
        if (response && response.status < 500 && response.status !== 429)
          throw ArsipError.of('unavailable', 'service.s3_refused', { reason: code ?? String(response.status) });
      }
      throw serviceDown('S3');
    },
  };
}
