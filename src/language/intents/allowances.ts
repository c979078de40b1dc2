/** Mileage and per diem: "drove 42 miles to the client", "uang harian 3 hari". */
import type { AllowanceUnit } from '../../allowances/rate.ts';
import { DAY_MS, type Day } from '../../lib/dates.ts';
import { shorten } from '../../lib/text.ts';
import { FIGURE, readingsOf, times } from '../amounts/figures.ts';
import { NUMBER_WORDS, valueOfWords } from '../amounts/number-words.ts';
import { readSentence, tidy } from '../expenses/clauses.ts';
import { takeLabels } from '../expenses/labels.ts';
import { compile, exactly, groupsOf, keyFinder, startingWith, WORD_END, words } from '../patterns.ts';
import type { Author } from '../span.ts';
import { readUtterance, type Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Understanding } from './intent.ts';
import { isAsked } from './questions.ts';

interface Measure {
  quantity: string;
  unit: AllowanceUnit;
}

export interface TypedAllowance extends Measure {
  title: string;
  date: Day;
  tags?: string[];
  note?: string;
}

const MAX_LENGTH = 300;
/** More than these is likelier a slip, or an odometer's reading, so the person is asked. */
const USUAL_MOST: Record<AllowanceUnit, number> = { mi: 1000, km: 1500, day: 31 };
const said = patterns.claims;
const { regret, itWas, shouldBe, change, changedTo, document } = patterns.corrections;
const unitNamed = keyFinder(said.units) as (word?: string) => AllowanceUnit | undefined;
const measureOf = (units: string): RegExp =>
  compile(
    `(?<![\\p{L}\\p{N}.,\\p{Sc}-])(?<figure>${FIGURE}|${NUMBER_WORDS})[ -]?(?<unit>${units})${WORD_END}(?! ${patterns.claims.notAfterMeasure})`,
  );
const [DISTANCE, DAYS] = [measureOf(`${said.units.mi}|${said.units.km}`), measureOf(said.units.day)];
const [DROVE, PER_DIEM, EACH_WAY] = [words(said.drove), words(said.perDiem), words(said.eachWay)];
const OFFICE_CAR = words(said.officeCar);
const BETWEEN_CLAUSES = compile(`[,;.] | (?:${patterns.common.and}) `);
const NO_JOURNEY = words(`${said.noJourney}|${patterns.expenses.hypothetical}`);
const DESTINATION = startingWith(`${patterns.common.to}|${patterns.common.from}|${patterns.common.for}`);
const CORRECTING = exactly(
  `(?:(?:${regret}|${itWas}|${shouldBe}|${change}|${document}|${changedTo})[\\s,]*)+`,
  '[.!]*',
);

function measureIn(
  text: string,
  pattern: RegExp,
  { locale }: Author,
): (Measure & { rest: string; isSure: boolean }) | null {
  const match = pattern.exec(text);
  const { figure = '', unit: word } = groupsOf(match);
  const unit = unitNamed(word);
  const [quantity, another] = /\d/.test(figure) ? readingsOf(figure, locale, 'USD') : [String(valueOfWords(figure))];
  if (!match || !unit || !quantity || !Number(quantity)) return null;
  return {
    quantity,
    unit,
    rest: text.replace(pattern, ' ').trim(),
    isSure: !another && Number(quantity) <= USUAL_MOST[unit],
  };
}

/** "Dec 1 to Dec 3" is three days. */
const daysSpanned = (first?: Day | null, last?: Day | null): string | null =>
  first && last && first < last ? String((Date.parse(last) - Date.parse(first)) / DAY_MS + 1) : null;

/** With a price in it, a message reports an ordinary expense. */
export function readAllowance(utterance: Utterance, writer: Author): Understanding<TypedAllowance> | null {
  const { verbatim } = utterance;
  const isPerDiem = PER_DIEM.test(verbatim);
  if (verbatim.length > MAX_LENGTH || !(isPerDiem || DISTANCE.test(verbatim)) || isAsked(utterance)) return null;
  const { labels, rest: text } = takeLabels(tidy(verbatim));
  const counted = measureIn(text, isPerDiem ? DAYS : DISTANCE, writer);
  const measure = counted ?? (isPerDiem ? { quantity: '1', unit: 'day' as const, rest: text, isSure: false } : null);
  if (!measure || NO_JOURNEY.test(measure.rest.replace(PER_DIEM, ''))) return null;
  const { days, prices, numbers } = readSentence(measure.rest, writer);
  const isReport = isPerDiem || DROVE.test(text);
  const isNote = text.search(DISTANCE) === 0 && DESTINATION.test(measure.rest);
  if (prices.length || !(isReport || isNote) || (!counted && !days.length && !labels.tags)) return null;

  const day = days[0]?.day;
  const isDoubled = !isPerDiem && EACH_WAY.test(text);
  const isDated = !days.length || (days.length === 1 && day != null && day <= writer.today);
  const { paidWith, ...kept } = labels;
  const spanned = counted ? null : daysSpanned(day, days[1]?.day);
  const quantity = spanned ?? (isDoubled ? times(measure.quantity, 2) : measure.quantity);
  const isSure =
    (measure.isSure || (!counted && days.length === 1)) &&
    isReport &&
    isDated &&
    !isDoubled &&
    !numbers.length &&
    !OFFICE_CAR.test(text) &&
    paidWith !== 'office';
  return {
    certainty: 'certain',
    input: { quantity, unit: measure.unit, title: shorten(text, 120), date: day ?? writer.today, ...kept },
    isDraft: !isSure,
  };
}

/** The mileage or per diem in another clause than the price: "drove 10 miles, parking $8". `paidOn` is the price's day. */
export function readAllowanceBeside(text: string, writer: Author, paidOn: Day | null): TypedAllowance | null {
  if (!DROVE.test(text) && !PER_DIEM.test(text)) return null;
  const [first] = text.split(BETWEEN_CLAUSES).flatMap((clause) => readAllowance(readUtterance(clause), writer) ?? []);
  if (!first || OFFICE_CAR.test(text)) return null;
  return { ...first.input, date: readSentence(text, writer).days[0]?.day ?? paidOn ?? first.input.date };
}

/** "no, it was 45 miles" */
export function readMeasureCorrection(text: string, writer: Author): Measure | null {
  const measure = measureIn(text, DISTANCE, writer) ?? measureIn(text, DAYS, writer);
  return measure && CORRECTING.test(measure.rest) ? { quantity: measure.quantity, unit: measure.unit } : null;
}
