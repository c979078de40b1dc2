# What shows where a receipt was printed, which settles a bare "$" and whether 03/04 is in March.
#   symbols: what stands beside an amount in that currency
#   signs:   regular expressions, case-sensitive, for addresses, tax numbers and web addresses
- region: US
  currency: USD
  symbols: [US$]
  signs:
    - '(?:[ ,.]|[a-z])(?:A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY])[ ,.]{0,3}\d{5}(?:-\d{4})?(?:\s\s|\n|$|,? +U)'
    - '\(\d{3}\) ?\d{3} ?- ?\d{4}(?!\d)|(?<![\d-])[2-9]\d\d[-.]\d{3}[-.]\d{4}(?![\d-])'
    - '[A-Za-z], ?(?:AZ|CA|FL|GA|IL|MA|NC|NJ|NV|NY|OH|PA|TX|VA|WA)\b|S(?:ales|ALES) ?T(?:ax|AX)'
- region: CA
  currency: CAD
  symbols: [C$, CA$]
  signs:
    [
      '\b[ABCEGHJ-NPRSTVXY]\d[A-Z] ?\d[A-Z]\d\b',
      '\b(?:HST|PST|TVQ|TPS)\b',
      "RT ?0001",
      ', ?(?:ON|BC|QC|AB)\b|Canada|Ontario',
    ]
- region: AU
  currency: AUD
  symbols: [A$, AU$]
  signs: ['\bA\.?B\.?N\b|ABN\d', '\b(?:NSW|VIC|QLD)\b', '\.com\.au|P(?:ty|TY)\.? ?L']
- region: NZ
  currency: NZD
  symbols: [NZ$]
  signs: ['\.co\.nz|Auckland|New Zealand']
- region: SG
  currency: SGD
  symbols: [S$, SG$]
  signs: ["Singapore|SINGAPORE", 'P(?:te|TE)\.? ?L|\.sg\b']
- region: HK
  currency: HKD
  symbols: [HK$]
  signs: ['Hong ?Kong|HONG ?KONG|Kowloon|\.hk\b|香港']
- region: MX
  currency: MXN
  symbols: [MX$]
  signs: ['\bR\.?F\.?C\b', '(?:DE|de) C\.?V\b']
- region: GB
  currency: GBP
  symbols: [£]
  signs: ['\.co\.uk|London|LONDON', '\b[A-Z]{1,2}\d[\dA-Z]? \d[ABD-HJLNP-UW-Z]{2}\b']
- region: IE
  currency: EUR
  symbols: [€, Euro, EURO]
  signs: ['Dublin|DUBLIN|\.ie\b']
- region: MY
  currency: MYR
  symbols: [RM]
  signs: ["S(?:DN|dn)[. ]*B(?:HD|hd)", 'SELANGOR|Selangor|JOHOR|Johor|LUMPUR|Lumpur|Malaysia|MALAYSIA|\.my\b']
- region: ID
  currency: IDR
  symbols: [Rp, RP]
  signs: ['NPWP|Jakarta|JAKARTA|\.co\.id', '\bJ[lL]\. ']
- { region: PK, currency: PKR, signs: [Pakistan|Karachi|Lahore|Islamabad] }
- { region: LK, currency: LKR, signs: [Sri Lanka] }
- { region: NP, currency: NPR, signs: [Kathmandu] }
- region: IN
  currency: INR
  symbols: [₹]
  signs: ['GSTIN|[CS]GST|P(?:vt|VT)\.? ?L', "Mumbai|MUMBAI|Delhi|DELHI|Bangalore|Bengaluru|Chennai"]
- region: CH
  currency: CHF
  signs: ['CHE-\d{3}|\.ch\b|Zürich']
- region: ES
  currency: EUR
  signs: ['\b[CN]\.?I\.?F\b|Madrid|MADRID|Barcelona|BARCELONA']
- { region: BR, currency: BRL, symbols: [R$], signs: [CNPJ] }
- { region: CZ, currency: CZK, symbols: [Kč, Kc] }
- { region: PL, currency: PLN, symbols: [zł] }
- { region: HR, currency: HRK, symbols: [kn, Kn, KN, Kuna] }
- { region: HU, currency: HUF, symbols: [Ft] }
- { region: TR, currency: TRY, symbols: [₺], signs: [KDV] }
- { region: JP, currency: JPY, symbols: [円], signs: [消費税] }
- { region: CN, currency: CNY, symbols: [元, RMB] }
- { region: KR, currency: KRW, symbols: [₩] }
- { region: TH, currency: THB, symbols: [฿, Baht] }
- { region: PH, currency: PHP, symbols: [₱] }
- { region: VN, currency: VND, symbols: [₫] }
- { region: SE, currency: SEK }
- { region: NO, currency: NOK }
- { region: DK, currency: DKK }
- { region: AE, currency: AED, signs: [Dubai|DUBAI] }
- { region: SA, currency: SAR }
- { region: KW, currency: KWD, symbols: [KD] }
- region: ZA
  currency: ZAR
  signs: ['\.co\.za|\(P(?:ty|TY)\)|Johannesburg|Cape Town|South Africa', 'T(?:otal|OTAL)[A-Za-z ]{0,16}:? +R ?\d']
- { region: MA, currency: MAD, signs: ['Casablanca|Maroc\b|\bICE ?:? ?\d{15}'] }
- { region: DZ, currency: DZD, signs: ['\bAlg(?:er|érie)\b', '\d,\d\d DA\b'] }
- { region: NG, currency: NGN, symbols: [₦] }
- { region: GH, currency: GHS, symbols: [₵] }
- { region: KE, currency: KES, symbols: [KSh, Ksh, KSH], signs: [Nairobi] }
- { region: IL, currency: ILS, symbols: [₪] }
- { region: UA, currency: UAH, symbols: [₴, грн] }
- { region: RU, currency: RUB, symbols: [₽, руб] }
- { region: BD, currency: BDT, symbols: [৳] }
