# Sample documents, each with a question in its own words and two paraphrases that share no word with it.
# The search's thresholds were chosen by the scores of `paraphrase` and `absent`.
# Model-written and model-labelled.
documents:
  - title: Supply agreement
    text: Goods are ordered in lots of one hundred. The supplier pays a penalty of 2% per week for late delivery. Either side may audit the other's books once a year.
    worded: late delivery penalties
    paraphrase: fines when shipments arrive behind schedule
    another: what do we get if shipments come after the deadline
  - title: Office lease
    text: The tenant occupies the third floor for five years. Either party may terminate with ninety days' written notice. The deposit equals two months' rent.
    worded: notice period to terminate the lease
    paraphrase: how early must we warn the landlord before moving out
    another: ending our tenancy early
  - title: Printer warranty
    text: The manufacturer repairs or replaces a defective unit free of charge for 24 months. Toner and paper jams are excluded.
    worded: printer warranty length
    paraphrase: guarantee covering a broken copier
    another: who fixes the photocopier when it stops working
  - title: Plumbing call-out
    text: Replaced a burst pipe under the kitchen sink and cleared the blocked drain.
    worded: burst pipe repair
    paraphrase: fixing a water leak
    another: plumber's visit about clogged waste water
  - title: Catering order
    text: Buffet lunch for forty guests at the annual meeting, with vegetarian and gluten-free dishes.
    worded: buffet for the annual meeting
    paraphrase: food served during our company event
    another: meals provided at the yearly gathering
  - title: Flight booking
    text: Round trip, Jakarta to Tokyo, economy class, one checked bag, departing on 4 May.
    worded: flight to Tokyo
    paraphrase: plane tickets for visiting Japan
    another: airfare from Indonesia
  - title: Dental clinic statement
    text: Root canal treatment and two fillings, with X-ray and local anaesthetic.
    worded: root canal treatment
    paraphrase: tooth surgery expenses
    another: seeing a dentist
  - title: Non-disclosure agreement
    text: The recipient shall hold all proprietary information in confidence and shall not reveal it to third parties for three years.
    worded: proprietary information and third parties
    paraphrase: promise to keep trade secrets private
    another: keeping business secrets
  - title: Motor policy
    text: Comprehensive cover for the delivery van against collision, fire and theft, with an excess of 500.
    worded: cover against theft of the van
    paraphrase: insurance if our vehicle crashes
    another: car accident insurance
  - title: Pest control visit
    text: Laid bait for rats in the warehouse and sprayed against cockroaches and termites.
    worded: rats in the warehouse
    paraphrase: getting rid of mice and insects
    another: exterminator dealing with rodents
  - title: Air conditioner service
    text: Cleaned the filters, recharged the refrigerant and replaced the compressor of the rooftop unit.
    worded: compressor replacement
    paraphrase: maintenance on the cooling system
    another: HVAC upkeep
  - title: Employment contract
    text: The employee receives a gross salary each month and twenty days of paid annual leave. Probation lasts three months.
    worded: days of annual leave
    paraphrase: how much vacation do staff get
    another: holiday entitlement of workers
  - title: Cloud hosting plan
    text: Four virtual machines with nightly snapshots. We commit to 99.9% uptime, or credit the month's fee.
    worded: uptime commitment
    paraphrase: compensation if the servers go down
    another: service level guarantee on our servers
  - title: Locksmith receipt
    text: Rekeyed the front door, fitted a deadbolt and cut six spare keys.
    worded: spare keys for the front door
    paraphrase: changing locks on the entrance
    another: new locks at the entry
  - title: Translation job
    text: Certified rendering of the articles of association from German into English, 14 pages.
    worded: certified translation from German
    paraphrase: converting legal papers to another language
    another: interpreter for official papers
  - title: Parking violation
    text: The vehicle was left in a loading zone without a permit. Pay within 14 days or it may be towed.
    worded: loading zone violation
    paraphrase: traffic ticket for our car
    another: fine for leaving the car in the wrong place
  - title: Charity acknowledgement
    text: Thank you for your generous gift to the children's hospital fund. It is deductible in full.
    worded: gift to the hospital fund
    paraphrase: donation we made to a nonprofit
    another: money given to a good cause
  - title: Ergonomic seating
    text: Twelve adjustable mesh chairs with lumbar support, and four standing desks.
    worded: standing desks
    paraphrase: furniture against back pain
    another: office furnishings that are good for posture
  - title: Penetration test report
    text: The assessors found two critical vulnerabilities in the login page and an unpatched firewall.
    worded: critical vulnerabilities
    paraphrase: could hackers break into our network
    another: cybersecurity weaknesses
  - title: Removal quotation
    text: Three porters and a lorry will pack, transport and unpack the contents of the old premises.
    worded: porters and a lorry
    paraphrase: cost of relocating to a new building
    another: moving house estimate
  - title: Loan facility
    text: The bank advances 200,000 at 7.5% interest, repayable in sixty equal instalments and secured on the equipment.
    worded: interest on the bank loan
    paraphrase: terms of the money we borrowed
    another: debt repayment schedule
  - title: Garden upkeep
    text: Mowed the lawn, trimmed the hedges and planted tulips along the path.
    worded: trimming hedges
    paraphrase: landscaping and grass cutting
    another: gardener looking after the yard
  - title: Trademark filing
    text: Application to register the word mark and logo in classes 9 and 42 at the patent office.
    worded: register the logo
    paraphrase: legally protecting our brand name
    another: intellectual property protection
  - title: Customs declaration
    text: Import duty and clearance charges on a container of textiles from Vietnam.
    worded: import duty on textiles
    paraphrase: tariffs paid at the border
    another: taxes on goods brought from abroad
  - title: Fire safety inspection
    text: All extinguishers were recharged, and the smoke alarms and sprinklers passed their test.
    worded: smoke alarm test
    paraphrase: are we prepared if the building burns
    another: checking emergency equipment against flames
  - title: Recruitment fee
    text: Placement of a senior accountant, at 18% of first-year pay, after screening nine candidates.
    worded: placement of an accountant
    paraphrase: what the headhunter charged for hiring
    another: agency commission for finding staff
  - title: Advertising campaign
    text: Sponsored posts on Instagram and Facebook for six weeks, with 400,000 impressions.
    worded: sponsored Instagram posts
    paraphrase: social media marketing
    another: online promotion
  - title: Veterinary bill
    text: Rabies vaccination and flea treatment for the guard dog.
    worded: rabies vaccination
    paraphrase: shots for our pet
    another: animal doctor
  - title: Solar installation
    text: Twenty photovoltaic panels and an inverter mounted on the roof and connected to the grid.
    worded: panels on the roof
    paraphrase: renewable energy from sunlight
    another: green electricity generation
  - title: Credit note
    text: Forty cartons arrived crushed and were sent back. Their price is credited to your account.
    worded: crushed cartons
    paraphrase: refund for damaged merchandise
    another: reimbursement for broken boxes
  - title: Shredding certificate
    text: Eighteen boxes of expired personnel files were collected and securely destroyed.
    worded: personnel files destroyed
    paraphrase: disposal of old confidential records
    another: getting rid of sensitive paperwork
  - title: Hotel folio
    text: Three nights in a double room with breakfast, minibar and late checkout, Lisbon.
    worded: double room in Lisbon
    paraphrase: accommodation while staying in Portugal
    another: lodging on a business trip
  - title: Course enrolment
    text: Two-day workshop on CPR, bandaging and the use of a defibrillator, for eight participants.
    worded: CPR workshop
    paraphrase: first aid training
    another: learning emergency medical skills
  - title: Arbitration clause
    text: Any dispute under this contract is settled by a single arbitrator in Singapore, whose award is final.
    worded: dispute settled by an arbitrator
    paraphrase: resolving legal disagreements outside court
    another: what happens when both sides disagree
  - title: Tyre fitting
    text: Four all-season tyres, balanced, with wheel alignment and new brake pads.
    worded: wheel alignment
    paraphrase: mechanic's work on the car
    another: garage work on our vehicle
  - title: Florist order
    text: A wreath of white lilies with a card of condolence, delivered to the chapel.
    worded: wreath of lilies
    paraphrase: flowers for a funeral
    another: sympathy bouquet
  - title: Broadband contract
    text: Fibre line of 500 Mbit/s with a static address and a router, for a minimum of 24 months.
    worded: fibre line with a static address
    paraphrase: how fast is our internet connection
    another: wifi provider terms
  - title: Audit engagement
    text: We will examine the balance sheet and the income statement and give an opinion on whether they are true and fair.
    worded: opinion on the balance sheet
    paraphrase: independent review of company finances
    another: yearly inspection of our accounts
  - title: Janitorial agreement
    text: Floors are mopped and bins emptied every evening. Windows are washed each quarter.
    worded: how often are windows washed
    paraphrase: who keeps the office clean
    another: cleaning service duties
  - title: Visa application
    text: Consular fee and work permit for an engineer seconded to Germany.
    worded: work permit for the engineer
    paraphrase: immigration paperwork
    another: permission to be employed abroad
# Subjects that no document is about.
absent:
  - zebra migration
  - quantum entanglement
  - medieval poetry
  - volcano eruptions
  - chess openings
  - zxqv blorft
  - football world cup
  - submarine sonar
  - knitting patterns
  - dinosaur fossils
# Everyday receipts that stand in the way: each of these at each of those.
clutter:
  goods:
    [
      Coffee,
      Lunch,
      Diesel,
      Taxi ride,
      Printer paper,
      Parking,
      Groceries,
      Postage,
      Train ticket,
      Phone credit,
      Toner,
      Bottled water,
      Team dinner,
      Batteries,
      Software subscription,
      Light bulbs,
    ]
  vendors:
    [
      Corner Market,
      Northwind,
      City Express,
      Blue Harbour,
      Sunrise Trading,
      Metro Depot,
      Greenfield,
      Lakeside,
      Orbit Retail,
      Summit Stores,
    ]
