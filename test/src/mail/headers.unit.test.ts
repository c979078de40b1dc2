import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHeaders } from '../../../src/mail/inbox/headers.ts';
import { vouchesFor } from '../../../src/mail/inbox/verification.ts';
import { mailServerOf, ownAddress } from '../../../src/platform/mail-server.ts';
import { hideSecrets, parseSettings } from '../../../src/platform/settings.ts';

const vouches = (header: string, servers = ['mx.test']) => vouchesFor(header, 'user@example.com', servers);

test.each([
  'mx.test; dmarc=pass (p=REJECT sp=REJECT dis=NONE) header.from=example.com',
  'MX.test 1;\r\n\tspf=fail smtp.mailfrom=a@b.test;\r\n\tDMARC = Pass header.from="Example.com"',
  'mx.test (a (nested) note); dkim=pass header.i=@example.com header.s=one header.b="ab/c+=d"',
  'mx.test; dkim=fail header.d=list.test; dkim/1=pass header.d=example.com; dmarc=none header.from=example.com',
])('the server vouches for the sender in: %s', (header) => expect(vouches(header)).toBe(true));

test.each([
  '',
  'mx.test; none',
  'mx.test; spf=pass smtp.mailfrom=example.com',
  'mx.test.other.test; dmarc=pass header.from=example.com',
  'dmarc=pass header.from=example.com',
  'mx.test; dmarc=pass header.from=other.test',
  'mx.test; dmarc=bestguesspass header.from=example.com',
  'mx.test; dkim=pass header.d=example.com.other.test',
  'mx.test; dkim=pass header.d=other.test header.i=@example.com',
  'mx.test; dkim=pass header.i=example.com@other.test',
  'mx.test; dkim=pass header.d=other.test; dkim=fail header.d=example.com',
  'mx.test; spf=pass (x\\); dmarc=pass header.from=example.com)',
  'mx.test; spf=pass smtp.mailfrom="x; dmarc=pass header.from=example.com "@other.test',
  'mx.test; spf=pass smtp.helo=x; dmarc=pass header.from=example.com; dmarc=none header.from=example.com',
  'mx.test; dkim=pass header.d=example.com; dmarc=fail header.from=example.com',
  'mx.test; dmarc=pass header.from=example.com (never closed',
])('and not in: %s', (header) => expect(vouches(header)).toBe(false));

test('a header with no id counts only where the setting says so, and none counts without the setting', () => {
  const header =
    'spf=pass (sender IP is 192.0.2.1) smtp.mailfrom=example.com;dmarc=pass action=none header.from=example.com;';
  expect(vouches(header, ['none'])).toBe(true);
  expect(vouches(`mx.test; ${header}`, ['none'])).toBe(false);
  expect(vouches(`mx.test; ${header}`, [])).toBe(false);
});

test('nothing in a comment or a quoted string is a verdict', () => {
  const bits = fc.constantFrom(';', ' ', '(', ')', '"', '\\', 'dmarc=pass', 'dkim=pass', ' header.from=example.com');
  const property = fc.property(fc.array(bits, { maxLength: 12 }), (chosen) => {
    const escaped = (special: RegExp) => chosen.join('').replace(special, '\\$&');
    return !vouches(`mx.test; spf=pass (${escaped(/[()\\]/g)}) smtp.mailfrom="${escaped(/["\\]/g)}"@other.test`);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

const headersOf = (...lines: string[]) => readHeaders(Buffer.from(`${lines.join('\r\n')}\r\n\r\nFrom: body@b.test`));

test('only the topmost verdict is read, and a sender only where there is exactly one', async () => {
  const two = ['Authentication-Results: top', 'Authentication-Results: below'];
  expect(await headersOf(...two, 'From: "boss@a.test" <Real@B.test>')).toMatchObject({
    verdict: 'top',
    from: 'real@b.test',
  });
  for (const lines of [
    ['From: a@a.test', 'From: b@a.test'],
    ['From: a@a.test, b@a.test'],
    ['From: team: a@a.test;'],
    ['To: a@a.test'],
  ])
    expect((await headersOf(...lines)).from, lines.join()).toBe('');
});

test.each([
  ['Auto-Submitted: no', false],
  ['Return-Path: <a@a.test>', false],
  ['Auto-Submitted: auto-generated', true],
  ['Return-Path: <>', true],
  ['List-Id: <news.a.test>', true],
  ['Precedence: bulk', true],
])('with "%s", a mail is automatic: %s', async (line, isAutomatic) => {
  expect(await headersOf('From: a@a.test', line)).toMatchObject({ isAutomatic });
});

test.each([
  [
    'imaps://desk@example.com:p@ss/w#rd@imap.example.com',
    {
      user: 'desk@example.com',
      password: 'p@ss/w#rd',
      host: 'imap.example.com',
      port: 993,
      tls: 'implicit',
      folder: 'INBOX',
    },
  ],
  [
    'imap://desk%40example.com:a%20b@mail.test:1143/Bills/New%20ones',
    { user: 'desk@example.com', password: 'a b', port: 1143, tls: 'starttls', folder: 'Bills/New ones' },
  ],
  ['imaps://desk@example.com@mail.test:993', { user: 'desk@example.com', password: '', host: 'mail.test' }],
  ['smtp://[::1]:25', { host: '::1', user: '', tls: 'off' }],
  ['smtp://relay.test?tls=off', { port: 587, tls: 'off' }],
])('%s is read as it was meant', (url, server) => expect(mailServerOf(url)).toMatchObject(server));

test('a wrong mail setting is named without its value, and a password is hidden in either spelling', () => {
  expect(() => parseSettings({ IMAP_URL: 'smtp://a:hunter2@mail.test' })).toThrow(
    /IMAP_URL: use an address(?!.*hunter2)/,
  );
  expect(() => parseSettings({ MAIL_FROM: 'Arsip' })).toThrow('MAIL_FROM');
  const settings = parseSettings({ SMTP_URL: 'smtps://desk@example.com:hunter%232@mail.test' });
  expect(hideSecrets(settings, 'hunter#2 hunter%232')).toBe('[hidden] [hidden]');
  expect(ownAddress(settings)).toEqual({ name: 'Arsip', address: 'desk@example.com' });
  expect(ownAddress({ MAIL_FROM: '"Sample Desk" <Desk@example.com>' })).toEqual({
    name: 'Sample Desk',
    address: 'desk@example.com',
  });
});
