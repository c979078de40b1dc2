/** Meta's errors, which come in answer to a call or later as a message's status, sorted by what helps. */
import { z } from 'zod';
import { ArsipError } from '../../src/lib/errors.ts';
import { phrase } from '../../src/lib/localizer.ts';

export const metaErrorSchema = z.object({
  code: z.number().optional(),
  error_subcode: z.number().optional(),
  message: z.string().optional(),
  title: z.string().optional(),
});
type MetaError = z.infer<typeof metaErrorSchema>;

const CODES = {
  token: [0, 102, 190],
  number: [3, 10, 200, 131005, 133010],
  payment: [131042],
  blocked: [368, 131031],
  passing: [1, 2, 4, 80007, 130429, 131000, 131016, 131048, 131056, 131057],
  window: [131047],
  recipient: [131026, 131030, 131049, 131050],
  template: [132000, 132001, 132012, 132015, 132016],
  request: [],
} satisfies Record<string, number[]>;
type Cause = keyof typeof CODES;

const UNKNOWN_OBJECT = 33;
const NEEDS_ADMIN: Cause[] = ['token', 'number', 'payment', 'blocked'];
const FINAL: Cause[] = ['recipient', 'template', 'request'];

/** A refusal where trying again cannot help, and otherwise an outage, through which files and replies wait. */
export class MetaFault extends ArsipError {
  readonly needsAdmin: boolean;

  constructor(
    override readonly cause: Cause,
    said: string,
    readonly isUnknownObject = false,
  ) {
    const detail = phrase(`whatsapp-cloud.fault.${cause}`, { said });
    super(FINAL.includes(cause) ? 'invalid' : 'unavailable', `whatsapp_cloud.${cause}`, detail);
    this.needsAdmin = NEEDS_ADMIN.includes(cause);
  }
}

export function faultOf({ code, error_subcode, message, title }: MetaError, httpStatus = 400): MetaFault {
  const said = [code ?? `HTTP ${httpStatus}`, (message ?? title)?.slice(0, 200)].filter(Boolean).join(': ');
  const known = Object.entries<number[]>(CODES).find(([, codes]) => code !== undefined && codes.includes(code));
  if (known) return new MetaFault(known[0] as Cause, said);
  if (error_subcode === UNKNOWN_OBJECT) return new MetaFault('number', said, true);
  if (httpStatus === 401) return new MetaFault('token', said);
  // Without a code of Meta's, it is a proxy that speaks.
  return new MetaFault(code !== undefined && [400, 404].includes(httpStatus) ? 'request' : 'passing', said);
}
