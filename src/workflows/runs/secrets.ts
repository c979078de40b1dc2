/** Keeps passwords and tokens out of what a run shows of itself. A secret is known by the name that it is kept under. */
import { isObject } from '../state.ts';

const MASK = '••••••';
const SECRET_NAME =
  /pass_?(?:word|wd|phrase|code)|secret|token(?!s|iz)|credential|authorization|(?:api|private|access)_?key|(?:^|_)(?:pass|pwd|pin|otp|sandi)(?:_|$)/;
/** A shorter one is masked under its name alone, or it would blot out parts of other values. */
const MIN_SOUGHT_LENGTH = 6;
const JSON_PAIR = /"([^"\\]{1,100})":"(?:[^"\\]|\\.)*(?:"|\\?$)/g;

const isSecretName = (name: string): boolean =>
  SECRET_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])|[-. ]/g, '_').toLowerCase());

function secretsIn(value: unknown, isSecret = false): string[] {
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([name, item]) => secretsIn(item, isSecret || isSecretName(name)));
  return isSecret && String(value).length >= MIN_SOUGHT_LENGTH ? [String(value)] : [];
}

function masked(value: unknown, secrets: string[]): unknown {
  if (typeof value === 'string') {
    const rest = secrets.reduce((text, secret) => text.replaceAll(secret, MASK), value);
    // A state that was too long for the log is kept as the beginning of its JSON.
    return rest.replace(JSON_PAIR, (pair, name: string) => (isSecretName(name) ? `"${name}":"${MASK}"` : pair));
  }
  if (Array.isArray(value)) return value.map((item) => masked(item, secrets));
  if (!isObject(value)) return value;
  const isHidden = (name: string, item: unknown): boolean =>
    isSecretName(name) && item !== null && item !== '' && typeof item !== 'boolean';
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, isHidden(name, item) ? MASK : masked(item, secrets)]),
  );
}

/** The value without its own secrets, and without those of the state wherever they were copied to. */
export function maskedIn<Value>(state: unknown, value: Value): Value {
  const secrets = [...new Set(secretsIn([state, value]))].sort((a, b) => b.length - a.length);
  return masked(value, secrets) as Value;
}
