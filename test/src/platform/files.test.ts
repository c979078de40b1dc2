import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { sha256 } from '../../../src/lib/ids.ts';
import { readFileBytes } from '../../../src/platform/files/files.ts';
import { openS3Files } from '../../../src/platform/files/s3.ts';
import { openBucket } from '../../../src/platform/files/s3-bucket.ts';
import { filesContract } from '../../support/contracts/files.ts';
import { openTwice } from '../../support/platforms.ts';

const [here, there] = await openTwice();
filesContract(here, there);

/** For what a real S3 server will not do on request. */
async function bucketThat(answer: RequestListener) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const settings = { ...here.settings, S3_ACCESS_KEY: 'sample', S3_SECRET_KEY: 'sample' };
  return openS3Files(openBucket(`http://127.0.0.1:${(server.address() as AddressInfo).port}/b`, settings), here.files);
}

test('a download from S3 that breaks off is an outage', async () => {
  const files = await bucketThat((_, response) =>
    response.writeHead(200, { 'content-length': 100 }).write('half', () => response.socket.end()),
  );
  await expect(readFileBytes(files, sha256('only in S3'))).rejects.toMatchObject({ code: 'service.down' });
});

test('a file is not acknowledged when S3_URL leads to a web site that answers 200 to anything', async () => {
  const files = await bucketThat((request, response) =>
    request.resume().on('end', () => response.end('<!DOCTYPE html><title>Console</title>')),
  );
  await expect(files.put(Buffer.from('sample'))).rejects.toThrow('check S3_URL');
});
