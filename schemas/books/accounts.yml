# The accounts of the accountant's package. To change them, copy this file to books/accounts.yml in your ARSIP_SCHEMAS folder.
# `account` is for the journals, `xero` is an account code there, and `quickbooks` is an account's name there.

categories:
  Fuel: { account: Expenses:Fuel, xero: "449", quickbooks: Fuel }
  Meals: { account: Expenses:Meals, xero: "420", quickbooks: Meals and Entertainment }
  Groceries: { account: Expenses:Groceries, xero: "429", quickbooks: Supplies }
  Transport: { account: Expenses:Transport, xero: "493", quickbooks: Travel }
  Travel: { account: Expenses:Travel, xero: "493", quickbooks: Travel }
  Supplies: { account: Expenses:Supplies, xero: "453", quickbooks: Supplies }
  Equipment: { account: Expenses:Equipment, xero: "453", quickbooks: Office Expenses }
  Software: { account: Expenses:Software, xero: "485", quickbooks: Dues and Subscriptions }
  Utilities: { account: Expenses:Utilities, xero: "445", quickbooks: Utilities }
  Rent: { account: Expenses:Rent, xero: "469", quickbooks: Rent or Lease }
  Shipping: { account: Expenses:Shipping, xero: "425", quickbooks: Shipping and Delivery }
  Services: { account: Expenses:Services, xero: "412", quickbooks: Legal and Professional Fees }
  Health: { account: Expenses:Health, xero: "429", quickbooks: Other Expenses }

# For any other category, and for none.
other: { account: Expenses:Other, xero: "429", quickbooks: Uncategorised Expense }

# The other side of each entry.
credit:
  invoice: Liabilities:Payable
  own: Liabilities:Staff
  office: Assets:Bank

# If you get tax back, name its account, such as Assets:Tax. Without one, tax stays in the expense.
taxAccount: null

# The rates, in percent, that a document's tax may have been charged at. Keep only those that you meet.
taxRates: [5, 5.5, 6, 7, 8, 8.1, 9, 10, 11, 12, 13, 15, 16, 18, 19, 20, 21, 22, 23, 24, 25]

# What Xero and QuickBooks call them. `none` is for a document without tax, and `other` for any rate that is not listed,
# as 20 would be by `20: { xero: 20% (VAT on Expenses), quickbooks: 20.0% S }`.
taxNames:
  none: { xero: Tax Exempt, quickbooks: Exempt }
  other: { xero: Tax on Purchases, quickbooks: Standard }
