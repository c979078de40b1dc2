import { declaredNames } from './declared.ts';
import { runningNames } from './running.ts';

/** Each route, tool, command, collection and member of `App` in a checkout, with the names that belong to it. */
export async function publicNames(root: string): Promise<Record<string, string[]>> {
  return { ...(await runningNames(root)), ...declaredNames(root) };
}
