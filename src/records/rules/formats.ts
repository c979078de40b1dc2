import { isIP } from 'node:net';
import { isObject, NUMERIC } from '../values.ts';
import { patternOf } from './pcre.ts';
import { type Given, matches, mustBe, type RuleKind, type RuleKinds, simple } from './rule.ts';

const BOOLEANS: Given[] = [true, false, 0, 1, '0', '1'];
const ATOM = "[\\w!#$%&'*+/=?^`{|}~\\u00a1-\\uffff-]+";
const LABEL = '(?!-)[a-z\\d\\u00a1-\\uffff-]+(?<!-)';
const EMAIL = new RegExp(`^(?:${ATOM}(?:\\.${ATOM})*|"[^"\\r\\n]+")@(?:${LABEL}(?:\\.${LABEL})*|\\[[\\w:.]+\\])$`, 'i');
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const URL_SCHEMES = 'http https ftp ftps sftp ws wss ssh git svn smb s3 ldap ldaps rtsp irc webcal'.split(' ');

const text =
  (passes: (value: string) => boolean) =>
  (value: Given): boolean =>
    typeof value === 'string' && passes(value);

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

const url: RuleKind = {
  compile(args) {
    const schemes = args.length ? args : URL_SCHEMES;
    const schemeOf = (address: string): string => /^(\w+):\/\/[^\s/]\S*$/.exec(address)?.[1]?.toLowerCase() ?? '';
    return {
      passes: text((address) => schemes.includes(schemeOf(address)) && URL.canParse(address)),
      says: mustBe('an address such as https://example.com', 'alamat seperti https://example.com'),
    };
  },
};

const array: RuleKind = {
  compile: (keys) => ({
    passes: (value) =>
      (Array.isArray(value) || isObject(value)) &&
      (!keys.length || Object.keys(value).every((key) => keys.includes(key))),
    says: keys.length
      ? { en: `may hold only ${keys.join(', ')}`, id: `hanya boleh berisi ${keys.join(', ')}` }
      : mustBe('a list', 'daftar'),
  }),
};

function characters(unicode: string, ascii: string, en: string, id: string): RuleKind {
  return {
    compile: ([range]) => ({
      passes: matches(new RegExp(`^[${range === 'ascii' ? ascii : unicode}]+$`, 'u')),
      says: { en: `may hold only ${en}`, id: `hanya boleh berisi ${id}` },
    }),
  };
}

function pattern(wanted: boolean): RuleKind {
  return {
    needs: '/PATTERN/',
    compile([written = '']) {
      const expression = patternOf(written);
      return {
        passes: (value) =>
          (typeof value === 'string' || typeof value === 'number') && expression.test(String(value)) === wanted,
        says: wanted
          ? { en: `must match ${written}`, id: `harus sesuai pola ${written}` }
          : { en: `must not match ${written}`, id: `tidak boleh sesuai pola ${written}` },
      };
    },
  };
}

const isTimeZone = text((timeZone) => succeeds(() => new Intl.DateTimeFormat('en', { timeZone })));
const isJson = text((value) => succeeds(() => JSON.parse(value)));
const isEmail = text((value) => EMAIL.test(value));
const isLowerCase = text((value) => value === value.toLowerCase());
const isUpperCase = text((value) => value === value.toUpperCase());
const isAddress = (...versions: number[]): ((value: Given) => boolean) =>
  text((value) => versions.includes(isIP(value)));

export const formatRules: RuleKinds = {
  string: simple((value) => typeof value === 'string', mustBe('text', 'teks')),
  integer: simple(matches(/^[+-]?(0|[1-9]\d*)$/), mustBe('a whole number', 'bilangan bulat')),
  numeric: simple((value) => typeof value === 'number' || matches(NUMERIC)(value), mustBe('a number', 'angka')),
  boolean: simple((value) => BOOLEANS.includes(value), mustBe('true or false', 'true atau false')),
  array,
  list: simple(Array.isArray, mustBe('a list', 'daftar')),
  email: simple(isEmail, mustBe('an e-mail address', 'alamat email')),
  url,
  uuid: simple(matches(UUID), mustBe('a UUID', 'UUID')),
  json: simple(isJson, mustBe('JSON', 'JSON')),
  timezone: simple(isTimeZone, mustBe('a zone such as Asia/Jakarta', 'zona seperti Asia/Jakarta')),
  ip: simple(isAddress(4, 6), mustBe('an IP address', 'alamat IP')),
  ipv4: simple(isAddress(4), mustBe('an IPv4 address', 'alamat IPv4')),
  ipv6: simple(isAddress(6), mustBe('an IPv6 address', 'alamat IPv6')),
  lowercase: simple(isLowerCase, mustBe('in lower case', 'huruf kecil')),
  uppercase: simple(isUpperCase, mustBe('in upper case', 'huruf besar')),
  alpha: characters('\\p{L}\\p{M}', 'a-zA-Z', 'letters', 'huruf'),
  alpha_num: characters('\\p{L}\\p{M}\\p{N}', 'a-zA-Z0-9', 'letters and digits', 'huruf dan angka'),
  alpha_dash: characters('\\p{L}\\p{M}\\p{N}_-', '\\w-', 'letters, digits, _ and -', 'huruf, angka, _ dan -'),
  regex: pattern(true),
  not_regex: pattern(false),
};
