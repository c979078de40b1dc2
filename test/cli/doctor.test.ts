import { afterAll, expect, test } from 'vitest';
import { freePort } from '../services/servers.ts';
import { runCli } from '../support/cli.ts';
import { PASSED_TRIALS, startGemini } from '../support/gemini.ts';
import { freshProfile } from '../support/profile.ts';
import { startTelegram } from '../support/telegram.ts';

const [profile, gemini, telegram] = await Promise.all([freshProfile(), startGemini(), startTelegram()]);
afterAll(() => Promise.all([profile.dispose(), gemini.close(), telegram.close()]));

async function doctor(settings: Record<string, string>, ...flags: string[]) {
  const { code, stdout } = await runCli(['doctor', ...flags], { ...profile.env, ...settings });
  const lines = stdout.trim().split('\n');
  return { code, stdout, states: Object.fromEntries(lines.map((line) => line.split(/ +/, 2).reverse())) };
}

test('each configured service is really tried', async () => {
  gemini.script(...PASSED_TRIALS);
  const { code, states, stdout } = await doctor({ ...gemini.env, ...telegram.env });
  expect(states).toMatchObject({ store: 'ok', graph: 'ok', jobs: 'ok', model: 'ok', telegram: 'ok', whatsapp: 'off' });
  expect([code, gemini.requests.length]).toEqual([0, 2]);
  expect(states).toMatchObject({ vision: 'ok', embedding: 'ok' });
  expect(stdout).toContain('@sample_arsip_bot');
});

test('a service that fails is named without its secret, and hides no other', async () => {
  gemini.script({ status: 403 });
  const nobody = `127.0.0.1:${await freePort()}`;
  const { code, states, stdout } = await doctor({
    ...gemini.env,
    REDIS_URL: `redis://:sample-secret@${nobody}`,
    TELEGRAM_API_ROOT: `http://${nobody}`,
    TELEGRAM_BOT_TOKEN: '1:sample-secret',
    ARSIP_OCR_MODELS: profile.folder,
  });
  expect(states).toMatchObject({ store: 'ok', jobs: 'FAILED', reader: 'FAILED', model: 'FAILED', telegram: 'FAILED' });
  expect(code).toBe(1);
  expect(stdout).toContain('check REDIS_URL');
  expect(stdout).not.toContain('sample-secret');
});

test('as a health check it tries the databases alone', async () => {
  expect(await doctor(gemini.env, '--databases')).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining('model'),
  });
});
