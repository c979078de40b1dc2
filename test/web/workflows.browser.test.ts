import { afterAll, expect, test } from 'vitest';
import {
  ADOPT_A_PLANT,
  code,
  edges,
  noticesOf,
  runsOf,
  save,
  start,
  step,
  trigger,
  WITH_PLANTS,
} from '../src/workflows/samples.ts';
import { inspect, openBrowser, PHONE } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice(WITH_PLANTS);
const browser = await openBrowser(office);
afterAll(() => browser.close().then(office.close));
const admin = await office.person({ role: 'admin' });

const button = (scope, name: string | RegExp) => scope.getByRole('button', { name, exact: true });
const field = (scope, label: string) => scope.getByLabel(label, { exact: true });
const status = (page) => expect.poll(() => page.locator('.status').innerText());

async function choose(page, control, option: string) {
  await control.click();
  await page.locator('.n-base-select-option:visible', { hasText: option }).last().click();
  await page.locator('.n-base-select-menu:visible').waitFor({ state: 'detached' });
}

async function create(page, name: string) {
  await button(page, 'New workflow').click();
  await field(page, 'Name').fill(name);
  await button(page, 'Create').click();
  await status(page).toBe('Saved as version 1');
}

async function addInput(page, name: string) {
  await field(page, 'Inputs').fill(name);
  await field(page, 'Inputs').press('Enter');
}

async function setCondition(page) {
  await choose(page, field(page, 'If this value'), 'amount');
  await choose(page, field(page, 'Comparison'), 'is more than');
  await field(page, 'Compared with').fill('500');
}

async function setResult(page, size: string) {
  await choose(page, field(page, 'Result'), 'Values that I name');
  await button(page, 'Add a value').click();
  await field(page, 'Name').fill('size');
  await field(page, 'Value').fill(size);
}

async function saveAndReload(page) {
  await button(page, 'Save').click();
  await status(page).toBe('Saved as version 2');
  await page.reload();
}

async function run(page, amount: string) {
  await button(page, 'Run').click();
  await field(page, 'amount').fill(amount);
  await button(page.getByRole('dialog'), 'Run').click();
}

test('a branching workflow is built on the canvas, saved, reloaded and run, and its path lights up', async () => {
  const page = await browser.visit(admin, '/workflows');
  const node = (id: string) => page.locator(`.vue-flow__node[data-id="${id}"]`);
  const palette = page.getByRole('toolbar');
  await create(page, 'Sort by size');
  await node('start').click();
  await addInput(page, 'amount');
  await button(palette, 'Condition').click();
  await setCondition(page);
  await button(palette, 'End').click();
  await setResult(page, 'large');

  // The other branch by hand: a node dragged in from the palette, and an edge drawn to it.
  await button(palette, 'End').dragTo(page.locator('.canvas'), { targetPosition: { x: 490, y: 480 } });
  await setResult(page, 'small');
  await node('conditional-1')
    .locator('[data-handleid="false"]')
    .dragTo(node('terminator-2').locator('.target'), { steps: 4 });
  await inspect(page, 'workflow-canvas');
  await saveAndReload(page);

  await run(page, '500.50');
  await status(page).toContain('{"size":"large"}');
  await run(page, '20');
  await status(page).toContain('{"size":"small"}');
  const lit = await page
    .locator('.vue-flow__node:has(.node.done)')
    .evaluateAll((nodes) => nodes.map(({ dataset }) => dataset.id));
  expect(lit).toEqual(['start', 'conditional-1', 'terminator-2']);
  await expect.poll(() => page.locator('.vue-flow__edge.lit').count()).toBe(2);
  await inspect(page, 'workflow-canvas-run');

  await node('terminator-2').click();
  await page.keyboard.press('Delete');
  await expect.poll(() => page.locator('.vue-flow__edge').count()).toBe(2);
  await button(page, 'Undo').click();
  await status(page).toBe('Saved as version 2');
  await expect.poll(() => page.locator('.vue-flow__edge').count()).toBe(3);
});

test('a branching workflow is built as a list on a phone, saved, reloaded and run, and opens on the canvas', async () => {
  const page = await browser.visit(admin, '/workflows', { viewport: PHONE, expectedErrors: /status of 422/ });
  async function add(scope, kind: string) {
    await button(scope, 'Add a step').last().click();
    await button(page.getByRole('toolbar'), kind).click();
  }
  await create(page, 'Sort on the phone');
  await button(page, /^Start/).click();
  await addInput(page, 'amount');
  await add(page, 'Condition');
  await button(page, 'Save').click();
  await status(page).toContain('Node "conditional-1": variable1');
  await setCondition(page);
  await add(page.getByRole('group', { name: 'Yes' }), 'End');
  await setResult(page, 'large');
  await add(page, 'End');
  await setResult(page, 'small');
  await inspect(page, 'workflow-list');
  await saveAndReload(page);

  await run(page, '900');
  await status(page).toContain('{"size":"large"}');
  await run(page, '500');
  await status(page).toContain('{"size":"small"}');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await button(page, 'Canvas').click();
  await expect.poll(() => page.locator('.vue-flow__edge').count()).toBe(3);
  expect(await button(page, 'Save').isDisabled()).toBe(true);
});

test.each([
  ['on the canvas', undefined],
  ['as a list', PHONE],
])('"tell me when a meal costs over 50 dollars" is built %s without typing a field\'s name', async (how, viewport) => {
  const author = await office.person({ role: 'admin' });
  const page = await browser.visit(author, '/workflows', viewport && { viewport });
  async function add(kind: string, depth: number) {
    const scope = depth ? page.getByRole('group', { name: 'Yes' }).last() : page;
    if (viewport) await button(scope, 'Add a step').click();
    await button(page.getByRole('toolbar'), kind).click();
  }
  const pick = (label: string, option: string) => choose(page, field(page, label), option);
  await create(page, `Dear meals ${how}`);
  await (viewport ? button(page, /^Start/) : page.locator('.vue-flow__node')).click();
  await page.locator('.field', { hasText: 'Start when' }).locator('.n-base-selection').click();
  await page.locator('.n-base-select-option', { hasText: 'A document is filed' }).click();
  await page.getByRole('heading', { level: 1 }).click();
  await add('Condition', 0);
  await pick('If this value', 'Category');
  await pick('Compared with', 'Meals');
  await add('Condition', 1);
  await pick('If this value', 'Total');
  await pick('Comparison', 'is more than');
  await field(page, 'Compared with').fill('50');
  await inspect(page, `workflow-meal-${viewport ? 'list' : 'canvas'}`);
  await add('Notify', 2);
  await field(page, 'Message').fill('A dear meal at');
  await pick('Put in a field', 'Vendor');
  await page.getByText('Total is more than $50').waitFor();

  await button(page, 'Try it').click();
  const dialog = page.getByRole('dialog');
  await choose(page, field(dialog, 'Category'), 'Meals');
  await field(dialog, 'Total').fill('60');
  await button(dialog, 'Try it').click();
  await dialog.getByText(`Would tell ${author.name}: A dear meal at Sample shop`).waitFor();
  await inspect(page, 'workflow-dry-run');
  await button(dialog, 'Close').click();
  await button(page, 'Save').click();
  await status(page).toBe('Saved as version 2');

  const id = page.url().split('/').pop();
  const meal = { category: 'Meals', currency: 'USD', total: '60.00' };
  await admin.file({ ...meal, vendor: 'Sample Warung', total: '60000', currency: 'IDR' });
  await admin.file({ ...meal, vendor: 'Sample Deli', total: '50.00' });
  await admin.file({ ...meal, vendor: 'Sample Garage', category: 'Fuel' });
  await admin.file({ ...meal, vendor: 'Sample Bistro' });
  await expect.poll(async () => (await runsOf(admin, id)).filter((run) => run.status === 'completed').length).toBe(4);
  expect((await noticesOf(author)).map(({ message }) => message)).toEqual(['A dear meal at Sample Bistro']);
  await admin.request('DELETE', `/api/workflows/${id}`);
});

test('a schedule is chosen in words, a tool by its title, and unfinished work is kept as a draft', async () => {
  const unknown = step('if', 'conditional', { condition: 'amount > 5' });
  const id = await save(admin, [trigger(), unknown, step('sum', 'tool', { tool: 'ask_documents' })]);
  const page = await browser.visit(admin, `/workflows/${id}`, { expectedErrors: /status of 422/ });
  await button(page, '1 warning').click();
  await page.getByText('nothing before it gives "amount"').waitFor();
  await inspect(page, 'workflow-warning');
  await button(page, /Find or add up documents/).click();
  expect(await page.locator('main').innerText()).not.toMatch(/ask_documents|do not repeat/);
  await button(page, /^Start/).click();
  await choose(page, field(page, 'Schedule'), 'Every week');
  await choose(page, field(page, 'Day'), 'Friday');
  await field(page, 'Time').fill('17:30');
  await page.getByText(/Every Friday at 5:30/).waitFor();
  await button(page, 'Add a step').last().click();
  await button(page.getByRole('toolbar'), 'Notify').click();
  await button(page, 'Save').click();
  await button(page, 'Save as draft').click();
  await status(page).toContain('Saved as a draft. Version 1 still runs');
  await page.reload();
  await button(page, /^Start/).click();
  await inspect(page, 'workflow-draft');
  expect((await admin.get(`/api/workflows/${id}`)).body.draft[0].data).toEqual({ cron: '30 17 * * FRI' });
  await button(page, 'Drop the draft').click();
  await status(page).toContain('Saved as version 1');
});

test('a graph that cannot be a list says so, and stays on the canvas', async () => {
  const id = await save(admin, {
    nodes: [trigger(), code('a', '1'), code('b', '2')],
    edges: edges('start a', 'a b', 'b a'),
  });
  const page = await browser.visit(admin, `/workflows/${id}`, { expectedErrors: /status of 422/ });
  await button(page, 'List').click();
  await status(page).toMatch(/cannot be a list.*loop/);
  await expect.poll(() => page.locator('.vue-flow__node').count()).toBe(3);
});

test('a where clause takes fixed values and values from the state', async () => {
  const id = await save(admin, ADOPT_A_PLANT, { name: 'Adopt a plant' });
  const page = await browser.visit(admin, `/workflows/${id}`);
  await button(page, /Find one/).click();
  await button(page, 'Add a rule').click();
  await choose(page, field(page, 'Field').last(), 'Keeper');
  await choose(page, field(page, 'Source').last(), 'A field');
  await choose(page, field(page, 'Value').last(), 'email');
  await button(page, 'Add a rule').click();
  await field(page, 'Value').last().fill('007');
  await inspect(page, 'workflow-where');
  await button(page, 'Remove this line').first().click();
  await button(page, 'Save').click();
  await status(page).toBe('Saved as version 2');
  expect((await admin.get(`/api/workflows/${id}`)).body.definition[1].data.where).toEqual([
    { field: 'keeper', operator: '=', valueFromState: 'email' },
    { field: 'tag', operator: '=', value: '007' },
  ]);
});

test('every form opens in Indonesian, and looking at it changes nothing', async () => {
  const reader = await office.person({ role: 'admin', locale: 'id-ID' });
  for (const id of ['large-expense-approval', 'weekly-spending-digest']) {
    const page = await browser.visit(reader, `/workflows/${id}`);
    await page.getByRole('heading', { level: 1, name: /pengeluaran/ }).waitFor();
    await button(page, 'Kanvas').click();
    await page.locator('.vue-flow__edge').first().waitFor({ state: 'attached' });
    for (const node of await page.locator('.vue-flow__node').all()) await node.click();
    await page
      .locator('.vue-flow__node')
      .nth(id.startsWith('large') ? 3 : 0)
      .click();
    await inspect(page, `workflow-${id}`);
    await status(page).toBe('Tersimpan sebagai versi 1');
  }
});

test('a run shows its steps and can be retried, approved and cancelled', async () => {
  const definition = [trigger(), code('sum', 'state.total = 3 * 4'), step('ask', 'approval', { to: 'state.who' })];
  const id = await save(admin, definition, { name: 'Order chairs' });
  await start(admin, id, { who: 'chief@example.com' });
  const page = await browser.visit(admin, '/workflows/runs');
  await page.getByRole('link', { name: /Order chairs/ }).waitFor();
  await inspect(page, 'workflow-runs');
  await page.getByRole('link', { name: /Order chairs/ }).click();
  await button(page, /^Code/).click();
  await page.getByText('"total": 12').first().waitFor();
  await inspect(page, 'workflow-run');

  const chief = await office.person({ email: 'chief@example.com' });
  await button(page, 'Retry the failed step').click();
  const desk = await browser.visit(chief, '/workflows');
  await button(desk, 'Approve').waitFor();
  await inspect(desk, 'workflow-approvals');
  await button(desk, 'Approve').click();
  await page.getByText('Completed', { exact: true }).waitFor();
  await page.getByRole('link', { name: 'Show its path' }).click();
  await button(page, 'Canvas').click();
  await expect.poll(() => page.locator('.vue-flow__edge.lit').count()).toBe(2);

  await page.goto('/workflows');
  await page.getByRole('main').getByText('Order chairs').waitFor();
  await inspect(page, 'workflows');
  await button(page.getByRole('listitem').filter({ hasText: 'Order chairs' }), 'Run').click();
  await page.getByLabel('Other values').fill('{"who": "chief@example.com"}');
  await inspect(page, 'workflow-run-dialog');
  await button(page.getByRole('dialog'), 'Run').click();
  await button(page, 'Cancel the run').click();
  await expect.poll(() => runsOf(admin, id)).toMatchObject([{ status: 'cancelled' }, { status: 'completed' }]);
});
