import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import type { Office } from './office.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 780 };

const hoursPastNoon = new Date().getUTCHours() - 12;
/** A zone where it is now midday, so that a person's day, month and year cannot turn during a test. Its sign is reversed. */
export const MIDDAY_ZONE = `Etc/GMT${hoursPastNoon < 0 ? '' : '+'}${hoursPastNoon}`;

function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!path) throw new Error('Browser tests need Chromium. Install it, or set CHROMIUM_PATH.');
  return path;
}

interface Visit extends BrowserContextOptions {
  /** Console errors that the test causes on purpose, such as `/status of 422/`. */
  expectedErrors?: RegExp;
}

/** A toast or a turn's progress is lost on a page that does not listen yet. Call it before what signs the page in. */
export const goesLive = (page: Page) => page.waitForResponse('/api/live');

/** One Chromium for a test file. It shows `dist/web`, so build first. Close it in `afterAll`. */
export async function openBrowser(office: Office) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
  return {
    /** A fresh window at `path`, signed in as `person` unless that is null. Any console error fails the test. */
    async visit(person: { id: string } | null, path: string, { expectedErrors, ...options }: Visit = {}) {
      const context = await browser.newContext({ baseURL: office.url, viewport: DESKTOP, locale: 'en-US', ...options });
      context.setDefaultTimeout(30_000);
      const errors: string[] = [];
      context.on('weberror', (failure) => errors.push(String(failure.error().stack)));
      context.on('console', (line) => line.type() === 'error' && errors.push(`${line.text()} ${line.location().url}`));
      onTestFinished(async () => {
        await context.close();
        expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
      });
      if (person) {
        const value = await office.app.credentials.issue('session', person.id);
        await context.addCookies([{ name: 'arsip_session', value, url: office.url }]);
      }
      const page = await context.newPage();
      await Promise.all([person && path.startsWith('/') && goesLive(page), page.goto(path)]);
      return page;
    },
    close: () => browser.close(),
  };
}

export type Browser = Awaited<ReturnType<typeof openBrowser>>;

/** Whether the page would have the browser ask before its tab is closed. */
export const asksBeforeClosing = (page: Page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

/** Colours are only true once every fade has ended. */
const settled = (page: Page) =>
  page.waitForFunction(() =>
    document
      .getAnimations()
      .every((motion) => motion.playState !== 'running' || motion.effect.getTiming().iterations === Infinity),
  );

/** A toast leaves by the clock, so its fade could start after `settled`, in the middle of an audit. */
const NO_FADES = '*, ::before, ::after { transition: none !important; }';

async function audit(page: Page) {
  await settled(page);
  // Adopted, since a page's content security policy may forbid a style tag.
  await page.evaluate(
    async (css) => void document.adoptedStyleSheets.push(await new CSSStyleSheet().replace(css)),
    NO_FADES,
  );
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  await page.evaluate(() => void document.adoptedStyleSheets.pop());
  return violations;
}

async function savePictures(page: Page, path: string) {
  const before = page.viewportSize();
  for (const [device, viewport] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
      await page.screenshot({ path: `${path}-${device}-${colorScheme}.png`, animations: 'disabled' });
    }
  }
  await page.setViewportSize(before);
}

/**
 * Fails on a serious or critical finding of axe-core. With `SCREENSHOTS=folder` it also saves the page there under
 * `name`, at desktop and phone width, light and dark.
 */
export async function inspect(page: Page, name: string) {
  const findings = (await audit(page))
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.any[0]?.message ?? ''}`));
  if (process.env.SCREENSHOTS) await savePictures(page, join(process.env.SCREENSHOTS, name));
  expect.soft(findings, `axe-core on ${name}`).toEqual([]);
}
