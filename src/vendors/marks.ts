/** What a business prints on all its papers, even where its name is only a logo: its tax id and its web address. */
import { fold } from '../lib/text.ts';

const NOBODYS_DOMAIN = /mail|yahoo|outlook|icloud|facebook|twitter|instagram|linkedin|youtube|paypal|example/;
const WEB_ADDRESS =
  /(?:www[., ]{1,2}|@ ?|https?:\/\/(?!www))(?:(?:app|shop|store|support|help)\.)?([a-z][a-z\d-]{2,})[.,] ?[a-z]{2}|\b([a-z][a-z-]{3,})\.(?:com|de|nl|fr|co)\b/g;
/** The names of the registers are abbreviations that do not change with the language of the paper. */
const TAX_ID =
  /\b(?:vat|gst|gstin|abn|ein|tin|tax ?id|npwp|ust|uid|tva|siret|btw|iva|cif|nif|rfc|cnpj|nip|dic|oib|kmkr|cvr)\b[^\d\n]{0,22}(\d(?:[ .\-/]?\d){6,15})(?![.,]?\d)/g;

/** The names in a text's web and e-mail addresses, without their endings. */
export function domainsIn(text: string): string[] {
  const names = [...fold(text).matchAll(WEB_ADDRESS)].map((match) => match[1] ?? match[2] ?? '');
  return [...new Set(names)].filter((name) => !NOBODYS_DOMAIN.test(name));
}

/** Their digits alone. */
export function taxIdsIn(text: string): string[] {
  const figures = [...fold(text).matchAll(TAX_ID)].map(([, figure = '']) => figure);
  return [
    ...new Set(
      figures
        .filter((figure) => !/^\d{1,3}(?:\.\d{3})+$|\.\d\d$/.test(figure))
        .map((figure) => figure.replace(/\D/g, '')),
    ),
  ];
}

export const marksIn = (text: string): string[] => [...taxIdsIn(text), ...domainsIn(text)];
