import { ref } from 'vue';
import type { HttpMethod } from '../../server/http/route.ts';
import type { Exactly, InputArgument, InputOf, PathFor, ResultOf } from './endpoints.ts';
import { t } from './localizer.ts';
import { me } from './session.ts';

/** A refusal by the server or, with status 0, no answer at all. Its message is fit to show. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    /** The whole `error` object of the answer, for routes that add to it. */
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

export type QueryParameters = Record<string, string | number | boolean | string[] | null | undefined>;

/** Set inside the widget, where the cookie may be blocked. */
export const bearerToken = ref<string | null>(null);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Leaves out what is empty, and repeats the name for each item of a list. */
export function withQuery(path: string, query: QueryParameters = {}): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().flatMap((item) => (item === '' ? [] : [[name, String(item)]])),
  );
  return pairs.length ? `${path}?${new URLSearchParams(pairs)}` : path;
}

const authorization = (): Record<string, string> =>
  bearerToken.value ? { authorization: `Bearer ${bearerToken.value}` } : {};

function unreachable(): ApiError {
  const message = t('common.unreachable');
  return new ApiError(0, 'unreachable', message);
}

function refusalOf(status: number, answer: { error?: { code: string; message: string } } | null): ApiError {
  if (answer?.error?.code === 'auth.required') me.value = null;
  if (answer?.error) return new ApiError(status, answer.error.code, answer.error.message, answer.error);
  // Not Arsip's own answer: a proxy in front of it spoke.
  if (status !== 413) return unreachable();
  const message = t('common.tooLarge');
  return new ApiError(status, 'input.too_large', message);
}

/** `fetch` as the signed-in person. Anything but success throws an `ApiError`. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(path, { ...init, headers: { ...authorization(), ...init.headers } }).catch(() => null);
  if (!response) throw unreachable();
  if (!response.ok) throw refusalOf(response.status, await response.json().catch(() => null));
  return response;
}

interface RequestParts {
  params?: Record<string, string>;
  query?: QueryParameters;
  body?: object;
}

function addressOf(path: string, { params = {}, query }: RequestParts = {}): string {
  const filled = path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? ''));
  return withQuery(filled, query);
}

/** A function that takes the path of a route, and then the `params`, `query` and `body` that this route defines. */
type Caller<Method extends HttpMethod> = <Path extends PathFor<Method>, Given extends InputOf<Method, Path>>(
  path: Path,
  ...input: InputArgument<Given, InputOf<Method, Path>>
) => Promise<ResultOf<Method, Path>>;

function caller<Method extends HttpMethod>(method: Method): Caller<Method> {
  async function send(path: string, parts: RequestParts = {}): Promise<unknown> {
    const hasBody = method !== 'get' && method !== 'delete';
    const json = hasBody && { body: JSON.stringify(parts.body ?? {}), headers: { 'content-type': 'application/json' } };
    const response = await request(addressOf(path, parts), { method: method.toUpperCase(), ...json });
    return response.json().catch(() => {
      if (response.status !== 204) throw unreachable();
    });
  }
  return send as unknown as Caller<Method>;
}

/** Leaves out what is empty, and repeats the name for each item of a list. */
function formOf(body: object = {}): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(body)) {
    for (const item of [value ?? []].flat()) if (item !== '') form.append(name, item);
  }
  return form;
}

/** Posts a body that holds files. XMLHttpRequest, because `fetch` cannot tell how much of it has left. */
function upload<Path extends PathFor<'post'>, Given extends InputOf<'post', Path>>(
  path: Path,
  input: Exactly<Given, InputOf<'post', Path>>,
  onProgress?: (fraction: number) => void,
): Promise<ResultOf<'post', Path>> {
  const parts = input as RequestParts;
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open('POST', addressOf(path, parts));
    xhr.responseType = 'json';
    for (const [name, value] of Object.entries(authorization())) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = ({ loaded, total }) => onProgress?.(total ? loaded / total : 0);
    xhr.onloadend = () =>
      xhr.status < 300 && xhr.response ? resolve(xhr.response) : reject(refusalOf(xhr.status, xhr.response));
    xhr.send(formOf(parts.body));
  });
}

/** @example const { text } = await api.get('/api/documents/:code/text', { params: { code }, query: { revision } }) */
export const api = {
  get: caller('get'),
  post: caller('post'),
  put: caller('put'),
  patch: caller('patch'),
  delete: caller('delete'),
  upload,
};

/** The address of a route, for a link, a picture, a stream or `download`. */
export const urlOf = addressOf as <Path extends PathFor<'get'>, Given extends InputOf<'get', Path>>(
  path: Path,
  ...input: InputArgument<Given, InputOf<'get', Path>>
) => string;

/** Hands a file to the browser's downloads. */
export async function download(path: string, name = ''): Promise<void> {
  // A link cannot carry a token. The bare type keeps an HTML or SVG file from ever being shown on this origin.
  const blob =
    bearerToken.value && new Blob([await (await request(path)).blob()], { type: 'application/octet-stream' });
  const href = blob ? URL.createObjectURL(blob) : path;
  Object.assign(document.createElement('a'), { href, download: name }).click();
  if (blob) setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
