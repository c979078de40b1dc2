import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { OPERATOR } from '../../../src/people/person.ts';
import { openOffice } from '../../support/office.ts';
import { SAMPLE_SCHEMAS } from '../records/schemas.ts';

/** An office with the sample schemas and these further files. */
async function officeWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'arsip-sources-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(SAMPLE_SCHEMAS, folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const office = await openOffice({ ARSIP_SCHEMAS: folder });
  onTestFinished(() => office.close());
  return office;
}

const outline = (options) =>
  options.map(({ value, children }) => (children ? `${value} (${outline(children)})` : value)).join(', ');

test('trees over records: eager, from a chosen root, and across two schemas', async () => {
  const office = await officeWith({
    'options/south.yml':
      'records: regions\ntext_fields: code\nparent_field: parent\nroot_parent_value: S\neager_load: true',
    'options/pay.yml': 'records: payslips\ntext_fields: rev',
    'options/roll.yml': `
      eager_load: true
      levels:
        - { type: region, records: regions, prefix: r_, text_fields: code, self_referencing_key: parent }
        - { type: member, records: members, prefix: m_, text_fields: name, parent_type: region, foreign_key: region }`,
  });
  const { records } = office.app;
  for (const [code, parent] of [['N'], ['S'], ['S1', 'S'], ['S2', 'S1']]) {
    await records.create(OPERATOR, 'regions', { code, parent });
  }
  const sample = { _id: 'S', name: 'Sample', email: 's@example.com', region: 'S1', staff_remark: 'pays late' };
  await records.create(OPERATOR, 'members', sample);
  const member = await office.person();

  expect(outline((await member.post('/api/south/get-option-tree')).body.options)).toBe('S1 (S2)');
  const { body } = await member.post('/api/roll/get-option-compound-tree');
  expect(outline(body.options)).toBe('r_N, r_S (r_S1 (r_S2, m_S))');
  expect(JSON.stringify(body)).not.toContain('pays late');
  expect((await member.post('/api/pay/get-option')).status).toBe(404);
});

test.each([
  ['options/a.yml', 'text_fields: name\nrecords: nothing', /a\.yml:2: .*no schema or built-in list "nothing"/],
  ['options/a.yml', 'records: members\ntext_fields: [staff_remark]', /a\.yml:2: .*no field "staff_remark"/],
  [
    'options/a.yml',
    'levels:\n- { type: a, records: regions, prefix: a, text_fields: code, parent_type: b }',
    /a\.yml:2: .*earlier level/,
  ],
  ['a.yml', 'primary_key: id\nfields:\n  id: { type: string, source: nothing }', /a\.yml:3: .*options\/nothing\.yml/],
  ['a.yml', 'primary_key: id\nfields:\n  id: { type: string, validator: "exists:nothing,id" }', /a\.yml:3: .*nothing/],
])('a name that leads nowhere stops the start: %s %j', async (name, text, message) => {
  await expect(officeWith({ [name]: text })).rejects.toThrow(message);
});
