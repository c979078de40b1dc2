/** How a typed expense names who was paid. */
export default {
  /** Chains and services that people name in lower case and with no "at" before them. Plain names, not patterns. */
  chains: `Uber, Uber Eats, Lyft, Bolt, Grab, Ola, DoorDash, Grubhub, Deliveroo, Just Eat, Instacart, Swiggy, Zomato,
    Airbnb, Expedia, Booking.com, Agoda, Trainline, Amtrak, TfL, Ryanair, easyJet, Delta, Southwest, JetBlue,
    Lufthansa, Qantas, Emirates, AirAsia, Jiffy Lube, AutoZone, Sunoco, Speedway, Wawa, Morrisons, Boots, Five Guys,
    Shake Shack, Sweetgreen, Lawson, FamilyMart, Hertz, Jio, Airtel, Avis, Hilton, Marriott, Hyatt, Ibis, Shell, BP,
    Chevron, Exxon, Esso, Texaco, Aral, Petronas, Starbucks, Dunkin, Costa, Pret, Greggs, Tim Hortons, McDonald's,
    KFC, Burger King, Wendy's, Chipotle, Subway, Domino's, Pizza Hut, Taco Bell, Panera, Nando's, Chick-fil-A,
    Amazon, eBay, Etsy, Walmart, Target, Costco, Kroger, Safeway, Whole Foods, Trader Joe's, Walgreens, CVS, Tesco,
    Asda, Sainsbury's, Waitrose, Aldi, Lidl, Rewe, Edeka, Carrefour, Coles, Woolworths, Kmart, 7-Eleven, Circle K,
    IKEA, Staples, Office Depot, Officeworks, Home Depot, Lowe's, Bunnings, Best Buy, Argos, Currys, Uniqlo,
    Flipkart, Lazada, Shopee, Ace Hardware, Google, Google Cloud, Google Workspace, Microsoft, Apple, Adobe, AWS,
    Azure, GitHub, GitLab, Slack, Zoom, Notion, Figma, Canva, Dropbox, Atlassian, OpenAI, ChatGPT, Heroku, Vercel,
    DigitalOcean, Cloudflare, GoDaddy, Namecheap, Mailchimp, LinkedIn, Facebook, Netflix, Spotify, YouTube, FedEx,
    Zipcar, Screwfix, Woolies, Rapido, Blinkit, Zepto, BigBasket, DMart, Myntra, Jollibee, Publix, Wegmans, Sephora,
    UPS, USPS, DHL, Royal Mail, Verizon, AT&T, T-Mobile, Comcast, Vodafone`,
  paymentMethod: 'visa, mastercard, amex, paypal, venmo, apple pay, google pay',
  legalForm: 'llc, plc, bv, ag',
  /** Its dot is part of a name. */
  title: 'dr, mr, mrs, ms, st',
  insideName: 'and, of, the, &, de, del, la, y, n',
  notInName: 'category',
  beforeName: 'the, a, an, my, our',
  /** A small word that is always written with a capital. */
  capitalised: 'I',
  paidAt: '{at}, vendor:?, merchant:?, @',
  paidTo: '(?<!had )to(?! \\p{L}+ (?:the|an?|my|our|it) ), from',
  payee: 'paid, payed, tipped, (?:bill|account|tab|invoice|subscription) with',
  /** After one of these, a name is a companion or a place. */
  companion: 'with, for, in, to, from',
  charged: 'charged, billed, refunded',
  bought: 'bought, refund\\w*',
  /** With one of these, a lone unknown word is what was bought. */
  beforeGoods: 'for, on, an?, some, bought',
  /** Shows that a message in capitals is a sentence, and no name. */
  shouted: 'at, to, from, paid',
};
