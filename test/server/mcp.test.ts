import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

async function connect({ token }) {
  const client = new Client({ name: 'sample', version: '1' });
  const errors = [];
  client.onerror = (error) => errors.push(error);
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(new URL('/mcp', office.url), { requestInit }));
  onTestFinished(() => client.close());
  return { client, errors, call: (name: string, input = {}) => client.callTool({ name, arguments: input }) };
}

test('the official client lists the tools and files an expense as the owner of the token', async () => {
  const person = await office.person();
  const { client, call, errors } = await connect(person);
  const { tools } = await client.listTools();
  expect(tools.find(({ name }) => name === 'record_expense')).toMatchObject({
    inputSchema: { type: 'object', properties: { total: { type: 'string' } } },
    annotations: { readOnlyHint: false },
  });
  const filed = await call('record_expense', { vendor: 'Sample Cafe', total: 4.5 });
  const callCode = `${person.handle}-FINANCE-FIN02-SAMPLECAFE-0001`;
  expect(filed.content[0].text).toContain(`Filed ${callCode}`);
  expect(filed.structuredContent.result).toMatchObject({ callCode, total: '4.50', currency: 'USD' });
  expect((await person.get(`/api/documents/${callCode}`)).status).toBe(200);
  expect(errors).toEqual([]);
});

test('a caller has their own rights and no more', async () => {
  const { callCode } = await (await office.person()).file({ total: '9' });
  const { call } = await connect(await office.person());
  expect(await call('show_document', { callCode })).toMatchObject({ isError: true });
  expect(await call('void_documents', { callCodes: [callCode] })).toMatchObject({ isError: true });
  await expect(connect({ token: 'wrong' })).rejects.toThrow(/auth\.required/);
});

test.each([
  ['record_expense', { total: 'a lot' }, 'total'],
  ['no_such_tool', {}, 'There is no tool'],
  ['settle_lookalike', { uploadId: '1', verdict: 'new' }, 'There is no tool'],
  ['file_documents', { attachments: [0] }, 'There is no tool'],
])('a wrong call of %s says what is wrong', async (name, input, cause) => {
  const { call } = await connect(await office.person());
  expect(await call(name, input)).toMatchObject({ isError: true, content: [{ text: expect.stringContaining(cause) }] });
});

test('what is hard to undo waits for the button, in the web chat', async () => {
  const person = await office.person();
  const callCodes = [(await person.file()).callCode, (await person.file()).callCode];
  const { call } = await connect(person);
  expect((await call('void_documents', { callCodes })).content[0].text).toContain('web chat');
  const voided = async () => (await person.get('/api/documents?status=void')).body.documents;
  expect(await voided()).toEqual([]);
  await person.press((await person.get('/api/chat/messages')).body.messages[0].reply, 'Yes');
  expect(await voided()).toHaveLength(2);
});
