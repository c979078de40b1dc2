import { isIP } from 'node:net';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { isObject, NUMERIC } from '../values.ts';
import { patternOf } from './pcre.ts';
import { type Given, matches, type RuleKind, type RuleKinds, simple } from './rule.ts';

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
      says: phrase('rules.url'),
    };
  },
};

const array: RuleKind = {
  compile: (keys) => ({
    passes: (value) =>
      (Array.isArray(value) || isObject(value)) &&
      (!keys.length || Object.keys(value).every((key) => keys.includes(key))),
    says: keys.length ? phrase('rules.onlyKeys', { keys: keys.join(', ') }) : phrase('rules.list'),
  }),
};

function characters(unicode: string, ascii: string, says: Phrase): RuleKind {
  return {
    compile: ([range]) => ({
      passes: matches(new RegExp(`^[${range === 'ascii' ? ascii : unicode}]+$`, 'u')),
      says,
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
        says: wanted ? phrase('rules.regex', { pattern: written }) : phrase('rules.notRegex', { pattern: written }),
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
  string: simple((value) => typeof value === 'string', phrase('rules.string')),
  integer: simple(matches(/^[+-]?(0|[1-9]\d*)$/), phrase('rules.integer')),
  numeric: simple((value) => typeof value === 'number' || matches(NUMERIC)(value), phrase('rules.numeric')),
  boolean: simple((value) => BOOLEANS.includes(value), phrase('rules.boolean')),
  array,
  list: simple(Array.isArray, phrase('rules.list')),
  email: simple(isEmail, phrase('rules.email')),
  url,
  uuid: simple(matches(UUID), phrase('rules.uuid')),
  json: simple(isJson, phrase('rules.json')),
  timezone: simple(isTimeZone, phrase('rules.timezone')),
  ip: simple(isAddress(4, 6), phrase('rules.ip')),
  ipv4: simple(isAddress(4), phrase('rules.ipv4')),
  ipv6: simple(isAddress(6), phrase('rules.ipv6')),
  lowercase: simple(isLowerCase, phrase('rules.lowercase')),
  uppercase: simple(isUpperCase, phrase('rules.uppercase')),
  alpha: characters('\\p{L}\\p{M}', 'a-zA-Z', phrase('rules.alpha')),
  alpha_num: characters('\\p{L}\\p{M}\\p{N}', 'a-zA-Z0-9', phrase('rules.alphaNum')),
  alpha_dash: characters('\\p{L}\\p{M}\\p{N}_-', '\\w-', phrase('rules.alphaDash')),
  regex: pattern(true),
  not_regex: pattern(false),
};
