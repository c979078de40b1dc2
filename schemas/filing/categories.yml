# Expense categories. The one whose cue words a document mentions most is chosen.
categories:
  - name: { en: Fuel, id: Bahan bakar }
    cues:
      [fuel, gas, gasoline, petrol, diesel, unleaded, bensin, bbm, solar, spbu, benzin, tankstelle, carburant, gasolina]
  - name: { en: Meals, id: Makan }
    cues:
      [
        meal,
        meals,
        food,
        lunch,
        dinner,
        breakfast,
        coffee,
        tea,
        sandwich,
        pizza,
        burger,
        noodles,
        snacks,
        drinks,
        restaurant,
        restoran,
        cafe,
        bakery,
        catering,
        makan,
        makanan,
        minum,
        sarapan,
        kopi,
        nasi,
        ayam,
        ristorante,
        restaurante,
      ]
  - name: { en: Groceries, id: Belanja harian }
    cues:
      [
        groceries,
        grocery,
        supermarket,
        minimarket,
        milk,
        bread,
        eggs,
        sembako,
        swalayan,
        supermarkt,
        supermarché,
        supermercado,
      ]
  - name: { en: Transport, id: Transportasi }
    cues: [transport, taxi, cab, ride, bus, train, metro, parking, toll, taksi, ojek, kereta, parkir, tol, parkhaus]
  - name: { en: Travel, id: Perjalanan }
    cues: [travel, flight, flights, airline, airfare, hotel, lodging, accommodation, car rental, pesawat, penginapan]
  - name: { en: Supplies, id: Perlengkapan }
    cues:
      [
        supplies,
        stationery,
        paper,
        pens,
        ink,
        toner,
        hardware,
        screws,
        tools,
        paint,
        atk,
        kertas,
        tinta,
        alat tulis,
        baumarkt,
      ]
  - name: { en: Equipment, id: Peralatan }
    cues:
      [equipment, laptop, computer, monitor, keyboard, printer, furniture, chair, chairs, desk, komputer, kursi, meja]
  - name: { en: Software, id: Perangkat lunak }
    cues: [software, subscription, hosting, domain, licence, license, cloud, langganan]
  - name: { en: Utilities, id: Utilitas }
    cues: [utilities, electricity, water bill, gas bill, internet, broadband, phone bill, listrik, pulsa, telepon]
  - name: { en: Rent, id: Sewa }
    cues: [rent, lease, sewa, miete, loyer]
  - name: { en: Shipping, id: Pengiriman }
    cues: [postage, courier, shipping, stamps, freight, ongkir, kurir]
  - name: { en: Services, id: Jasa }
    cues: [consulting, repair, cleaning, maintenance, plumber, legal, accounting, jasa, servis, perbaikan]
  - name: { en: Health, id: Kesehatan }
    cues: [pharmacy, medicine, clinic, doctor, dentist, apotek, obat, dokter, apotheke, pharmacie, farmacia]
