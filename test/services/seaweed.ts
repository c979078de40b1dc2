/** A real S3 server on loopback: SeaweedFS, with one key. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AwsClient } from 'aws4fetch';
import { vi } from 'vitest';
import { newId } from '../../src/lib/ids.ts';
import { seaweedProgram } from './install.ts';
import { freePort, startServer } from './servers.ts';

const KEY = { S3_ACCESS_KEY: 'sample-access', S3_SECRET_KEY: 'sample-secret-of-the-bucket' };
const PORTS = ['master', 'volume', 'filer', 's3'].flatMap((part) => [`${part}.port`, `${part}.port.grpc`]);

export async function startSeaweed() {
  const ports = new Map<string, number>();
  for (const name of PORTS) ports.set(name, await freePort());
  const url = `http://127.0.0.1:${ports.get('s3.port')}`;
  const server = await startServer(async (folder) => {
    const credentials = [{ accessKey: KEY.S3_ACCESS_KEY, secretKey: KEY.S3_SECRET_KEY }];
    writeFileSync(
      join(folder, 's3.json'),
      JSON.stringify({ identities: [{ name: 'sample', credentials, actions: ['Admin'] }] }),
    );
    return {
      command: [
        seaweedProgram(),
        ...['server', `-dir=${folder}`, '-ip=127.0.0.1', '-ip.bind=127.0.0.1', '-master.telemetry=false'],
        ...[
          '-s3',
          `-s3.config=${folder}/s3.json`,
          '-s3.port.iceberg=0',
          '-master.volumeSizeLimitMB=64',
          '-volume.max=50',
        ],
        ...[...ports].map(([name, port]) => `-${name}=${port}`),
      ],
      ready: 'Start Seaweed S3 API Server',
      env: {},
    };
  });
  const client = new AwsClient({ accessKeyId: KEY.S3_ACCESS_KEY, secretAccessKey: KEY.S3_SECRET_KEY, service: 's3' });
  return {
    ...server,
    /** The settings of an empty bucket. */
    async newBucket() {
      const S3_URL = `${url}/sample-${newId()}`;
      await vi.waitUntil(
        () =>
          client.fetch(S3_URL, { method: 'PUT' }).then(
            ({ ok }) => ok,
            () => false,
          ),
        { timeout: 60_000 },
      );
      return { ...KEY, S3_URL };
    },
  };
}
