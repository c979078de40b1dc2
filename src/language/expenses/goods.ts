import { anyOf, words } from '../patterns.ts';

const TRIPS = `taxi, cab, ride, bus, train, tram, tube, metro, subway fare, ferry, return, shuttle, flight, ticket, fare, trip, toll,
  drove, uber, lyft, bolt, grab, gojek, goride, gocar, grabcar, grabbike, taksi, ojek, ojol, angkot, kereta, krl, mrt,
  lrt, busway, pesawat, tiket, tol, ongkos, travel, perjalanan, kirim, ongkir, postage, shipping, courier, parcel`;

const THINGS = `
  food, meal, lunch, dinner, breakfast, brunch, supper, snack, coffee, latte, espresso, cappuccino, tea, juice, water,
  soda, drink, beer, wine, pint, sandwich, pizza, burger, taco, burrito, sushi, ramen, noodle, salad, soup, bagel, donut,
  muffin, croissant, cake, cookie, biscuit, pastry, pastries, ice cream, smoothie, kebab, curry, takeaway, takeout, chai,
  catering, grocery, groceries, milk, bread, egg, fruit, vegetable, rice, sugar, chicken, fish, chips, tip, shopping,
  gas, gasoline, fuel, petrol, diesel, oil, parking, car, car wash, tyre, tire, rental, mileage, charging, transport,
  hotel, motel, hostel, lodging, accommodation, airfare, baggage, luggage, visa, passport, pass, top-up, top up, topup,
  supplies, stationery, paper, pen, pencil, ink, toner, cartridge, stapler, envelope, stamp, notebook, folder, marker,
  tape, label, box, printing, copies, photocopy, card, flyer, banner, book, magazine, newspaper, whiteboard, battery,
  batteries, laptop, computer, monitor, keyboard, mouse, printer, phone, tablet, cable, charger, adapter, headset,
  headphones, webcam, camera, router, drive, chair, desk, lamp, furniture, equipment, tool, screw, paint, hardware, part,
  software, subscription, hosting, domain, licence, license, renewal, membership, ad, advertising, marketing, course,
  training, registration, rent, lease, electricity, electric, power, utilities, internet, wifi, broadband, mobile, bill,
  insurance, tax, fee, fine, deposit, repair, maintenance, cleaning, laundry, delivery, freight, consulting, service,
  medicine, meds, prescription, doctor, dentist, haircut, massage, gym, gift, flower, donation, shoe, shirt, clothes, uniform,
  movie, cinema, charge, copay, permit, dues, tuition, wash, tow, valet, park, app, plan, data, sim, storage, server,
  case, bag, bulb, light, plant, soap, towel, glove, mask, key, lock, lumber, cement, material, sample, poster, sticker, badge,
  photo, workshop, seminar, exam, recharge, notary, cleaner, plumber, electrician, mechanic, mover, contractor, freelancer, babysitter, vet,
  cigarette, candy, chocolate, steak, pasta, dumpling, döner, pho, wrap, fries, cocktail, dessert, boba, coke, toiletries,
  invoice, receipt, purchase, order, payment, expense, stuff, refund,
  makan, makanan, minum, minuman, sarapan, jajan, jajanan, cemilan, camilan, konsumsi, katering, kopi, ngopi, teh, es, air,
  galon, nasi, mie, mi, ayam, bakso, soto, sate, bubur, gorengan, martabak, roti, kue, susu, telur, beras, gula, sayur,
  buah, minyak, rokok, sembako, belanja, belanjaan, bensin, bbm, solar, pertalite, pertamax, oli, ban, parkir, motor,
  mobil, cuci, servis, bengkel, penginapan, pulsa, kuota, paket, token, listrik, telepon, tagihan, sewa, kos, kontrakan,
  iuran, pajak, asuransi, denda, biaya, jasa, upah, gaji, langganan, iklan, atk, kertas, tinta, pulpen, buku, map, amplop,
  materai, meterai, fotokopi, fotocopy, print, cetak, spanduk, kursi, meja, kabel, lampu, baterai, obat, dokter, sabun,
  tisu, baju, sepatu, seragam, kado, bunga, sumbangan, potong rambut, pengeluaran, e-toll, etoll, e-money, emoney, tukang, pembayaran, pembelian,
  ganti, tambal, pasang, cicilan, angsuran, dp, perbaikan, perawatan, kebersihan, keamanan, perlengkapan, peralatan, keperluan, kebutuhan, bahan,
  dimsum, donat, auto, kerupuk, seblak, siomay, pecel, geprek, gado-gado, jus, elpiji, lpg, semen, cat, vitamin, berobat, zakat, sedekah, infaq, spp, saldo`;

const PLACES = `work, office, home, house, airport, station, town, city, downtown, site, client, customer, meeting,
  conference, event, party, team, school, campus, hospital, mall, store, shop, market, supermarket, pharmacy, restaurant,
  cafe, bar, pub, garage, gas station, petrol station, hardware store, corner, warehouse, venue, stadium, convention, center, centre, beach, library, lot, vending, machine, servo, door, counter, night, noon,
  kantor, rumah, bandara, stasiun, terminal, kota, pasar, toko, warung, kantin, kampus, sekolah, gudang, lokasi, proyek,
  klien, jalan, spbu, pom, apotek, minimarket, sini, sana, situ, luar, depan, dekat, rekening,
  jakarta, bandung, surabaya, medan, semarang, yogyakarta, jogja, bali, denpasar, makassar, bogor, bekasi, depok, tangerang, malang`;

const plural = (list: string): string => `${anyOf(list)}(?:e?s|nya)?`;

/** What people buy. Such a word makes a number beside it a price, and is not a vendor's name. */
export const GOODS = words(plural(`${THINGS}, ${TRIPS}`));
/** After one of these, "to" and "from" name places. */
export const TRIP = words(plural(TRIPS));
export const PLACE = words(plural(PLACES));

export const isCommon = (word: string): boolean => [GOODS, PLACE].some((kind) => kind.exec(word)?.[0] === word);
