import { anyOf, words } from '../patterns.ts';
import { type Span, spanOf } from '../span.ts';

/** Chains and services that people name in lower case and with no "at" before them. */
const NAMES = `
  Uber, Uber Eats, Lyft, Bolt, Grab, GrabFood, Gojek, GoFood, Maxim, Ola, Bluebird, Blue Bird, DoorDash, Grubhub, Deliveroo,
  Just Eat, Instacart, Swiggy, Zomato, Airbnb, Expedia, Booking.com, Agoda, Traveloka, Tiket.com, Trainline, Amtrak, TfL,
  Ryanair, easyJet, Delta, Southwest, JetBlue, Lufthansa, Qantas, Emirates, AirAsia, Garuda, Citilink, Lion Air, KAI,
  Jiffy Lube, AutoZone, Sunoco, Speedway, Wawa, Morrisons, Boots, Five Guys, Shake Shack, Sweetgreen, Lawson, FamilyMart,
  Hertz, Jio, Airtel, Avis, Hilton, Marriott, Hyatt, Ibis, Shell, BP, Chevron, Exxon, Esso, Texaco, Aral, Petronas, Pertamina,
  Starbucks, Dunkin, Costa, Pret, Greggs, Tim Hortons, McDonald's, KFC, Burger King, Wendy's, Chipotle, Subway, Domino's,
  Pizza Hut, Taco Bell, Panera, Nando's, Chick-fil-A, HokBen, Solaria, Mixue, Kopi Kenangan, Janji Jiwa,
  Amazon, eBay, Etsy, Walmart, Target, Costco, Kroger, Safeway, Whole Foods, Trader Joe's, Walgreens, CVS, Tesco, Asda,
  Sainsbury's, Waitrose, Aldi, Lidl, Rewe, Edeka, Carrefour, Coles, Woolworths, Kmart, 7-Eleven, Circle K, IKEA, Staples,
  Office Depot, Officeworks, Home Depot, Lowe's, Bunnings, Best Buy, Argos, Currys, Uniqlo, Flipkart, Lazada, Shopee,
  Tokopedia, Bukalapak, Blibli, Indomaret, Alfamart, Alfamidi, Superindo, Hypermart, Gramedia, Ace Hardware,
  Google, Google Cloud, Google Workspace, Microsoft, Apple, Adobe, AWS, Azure, GitHub, GitLab, Slack, Zoom, Notion, Figma,
  Canva, Dropbox, Atlassian, OpenAI, ChatGPT, Heroku, Vercel, DigitalOcean, Cloudflare, GoDaddy, Namecheap, Mailchimp,
  LinkedIn, Facebook, Netflix, Spotify, YouTube, FedEx, UPS, USPS, DHL, Royal Mail, JNE, J&T, SiCepat, TIKI,
  Verizon, AT&T, T-Mobile, Comcast, Vodafone, Telkom, Telkomsel, Indosat, IndiHome, Biznet, PLN, PDAM, BPJS`
  .trim()
  .split(/,\s+/);

const keyOf = (name: string): string => name.toLowerCase().replaceAll("'", '');
const BY_KEY = new Map(NAMES.map((name) => [keyOf(name), name]));
const MERCHANT = words(anyOf(NAMES.map((name) => name.replaceAll('.', '\\.').replaceAll("'", "'?"))));

export function findMerchant(text: string): (Span & { name: string }) | null {
  const match = MERCHANT.exec(text);
  return match && { ...spanOf(match), name: BY_KEY.get(keyOf(match[0])) ?? match[0] };
}
