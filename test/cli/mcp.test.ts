import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { ARSIP, runCli } from '../support/cli.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

test('started as a desktop client starts it, it acts as that person for as long as they are enabled', async () => {
  const [person, other] = [await office.person(), await office.person()];
  await other.file({ vendor: 'Sample Secret', total: '9.00', currency: 'USD' });
  const settings = Object.entries(office.env).map(([name, value]) => `${name}=${value}`);
  await writeFile(join(office.folder, '.env'), settings.join('\n'));
  const args = [...ARSIP, 'mcp', '--as', person.email, '--folder', office.folder];
  const client = new Client({ name: 'sample', version: '1' });
  const errors: Error[] = [];
  client.onerror = (error) => errors.push(error);
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: tmpdir() }), {
    timeout: 100_000,
  });
  onTestFinished(() => client.close());

  await client.callTool({ name: 'record_expense', arguments: { vendor: 'Sample Cafe', total: '4.50' } });
  expect((await person.get('/api/documents')).body.documents).toMatchObject([{ total: '4.50' }]);
  const recent = JSON.stringify(await client.callTool({ name: 'recent_documents', arguments: {} }));
  expect([recent.includes('Sample Cafe'), recent.includes('Sample Secret')]).toEqual([true, false]);
  await office.app.people.change(person.id, { disabled: true });
  await expect(client.listTools()).rejects.toThrow('is disabled');
  expect(errors).toEqual([]);
});

test('through a pipe it passes over a bad line, answers the last call and ends', async () => {
  const person = await office.person();
  const params = { name: 'record_expense', arguments: { vendor: 'Sample Cafe', total: '7' } };
  const input = `hello\n${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params })}\n`;
  const { code, stdout, stderr } = await runCli(['mcp', '--as', person.email], office.env, input);
  expect(JSON.parse(stdout).result.structuredContent.result).toMatchObject({ total: '7.00' });
  expect([code, stderr]).toEqual([0, expect.stringContaining('no MCP message')]);
});
