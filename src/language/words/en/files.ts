/** Requests for a report, a sheet or a template, and captions of sheets and photos. */
export default {
  request:
    '(?:(?:can|could) i )?(?:send|give|make|create|generate|export|download|print|get|have|i (?:need|want))(?: me| us)?',
  export: '(?:(?:can|could) i )?/?export',
  /** Before and after the name of a format: "as one PDF file of". */
  asFormat: 'as, in, into, to',
  beforeFormat: 'an?, one, the, my, format, file',
  afterReport: 'file, archive, up',
  afterSheet: 'file, sheet, spreadsheet, export',
  holding: 'of, with',
  /** May stand before a format that opens the message. */
  opener: 'and, as, an?',
  report: '(?:expense )?report',
  sheet: 'excel, xlsx?, csv, spreadsheet, workbook, sheet',
  /** A message that asks for a sheet with no verb. */
  bareSheet: '(?:(?:{opener}|in) )*(?:excel|xlsx|csv|spreadsheet)(?=$|[.?!,]| (?:{holding}|for)\\b(?<!with))',
  template: 'templates?, templat',
  notForReport: 'excel, xlsx, csv, spreadsheet, template, workflow',
  notForSheet: 'pdf, zip, templat\\w*, workflow',
  /** After these, "export" is a noun. */
  notExported: 'report, fees?, dut(?:y|ies), tax',
  anyDocument: 'documen\\w*',
  pointsBack: '{it}, {them}',
  import: 'import',
  importInto: 'into, as, to',
  /** All of a request to read a file again, but its call code. */
  reread:
    '(?:read|scan)(?: {it}| the (?:photo|file|receipt))? again, /?re-?(?:read|scan)(?: {it}| the (?:photo|file|receipt))?',
  /** Photos of one long receipt: "join these photos", "they are all one receipt". */
  join: 'join, combine, stitch, merge(?= (?:(?:the|these|those) )?(?:photos|pictures))',
  onePaper: '(?:one|1|same|single|long)(?: long)? (?:receipt|invoice|bill|document)',
  joinFiller: `{it}, {them}, {and}, {with}, {the}, a, they, they're, it's, are, is, all, both, two, three, of, into, to, as, one,
    together, photos?, pictures?, parts, pages, receipts`,
};
