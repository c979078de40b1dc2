# An example. It joins the workflow list switched off, and is edited there from then on.
name: { en: Weekly spending digest, id: Ringkasan pengeluaran mingguan }
description:
  en: On Monday morning, tells the admins what was spent in the seven days before, by category.
  id: Setiap Senin pagi, memberi tahu admin pengeluaran tujuh hari sebelumnya, per kategori.
definition:
  - id: monday
    type: trigger
    data: { cron: "0 8 * * MON" }

  - id: week
    type: custom_code
    data:
      label: Take the last seven days
      code: |
        // A schedule gives today's date in its own time zone. A run by hand need not.
        const today = state.today ? Date.parse(state.today) : Date.now();
        const daysAgo = (days) => new Date(today - days * 86400000).toISOString().slice(0, 10);
        state.from = daysAgo(7);
        state.to = daysAgo(1);

  - id: sum
    type: tool
    data:
      label: Add up the spending
      tool: ask_documents
      input: { measure: sum, groupBy: category, spending: true, from: state.from, to: state.to }
      outputKey: spent

  - id: tell
    type: notify
    data:
      label: Tell the admins
      to: [admins]
      title: { en: Last week's spending, id: Pengeluaran minggu lalu }
      message: "{{spent.text}}"

  - id: done
    type: terminator
    data:
      returnData: { from: state.from, to: state.to, totals: state.spent.data.totals, leftOut: state.spent.data.leftOut }
