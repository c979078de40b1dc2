import type { Command } from 'commander';
import type { HealthCheck } from '../../server/checkup.ts';
import { messageOf } from '../../src/lib/errors.ts';
import { hideSecrets, parseSettings, type Settings } from '../../src/platform/settings.ts';

interface Finding {
  state: 'ok' | 'off' | 'FAILED';
  detail: string;
}

async function examine(check: HealthCheck, settings: Settings): Promise<Finding> {
  try {
    const detail = await check(settings);
    return detail === null ? { state: 'off', detail: 'not configured' } : { state: 'ok', detail };
  } catch (error) {
    return { state: 'FAILED', detail: hideSecrets(settings, messageOf(error)) };
  }
}

export default function addDoctor(program: Command): void {
  program
    .command('doctor')
    .description('try each configured service; exit 1 if one fails')
    .option('--databases', 'only the store, the graph and the jobs, as for a health check')
    .action(async ({ databases }: { databases?: boolean }) => {
      const settings = parseSettings();
      const { DATABASE_CHECKS, OTHER_CHECKS } = await import('../../server/checkup.ts');
      for (const [name, check] of Object.entries({ ...DATABASE_CHECKS, ...(!databases && OTHER_CHECKS) })) {
        const { state, detail } = await examine(check, settings);
        console.log(`${state.padEnd(8)}${name.padEnd(15)} ${detail}`);
        if (state === 'FAILED') process.exitCode = 1;
      }
    });
}
