# An example. It joins the workflow list switched off, and is edited there from then on.
name: Approve large expenses
description: Asks the department's manager about each expense over the limit, then tells the sender.
definition:
  - id: filed
    type: trigger
    data: { on: [document.filed, document.changed], inputs: [document] }

  - id: limit
    type: custom_code
    data:
      label: Set the limit
      code: |
        const limits = { IDR: 7500000, JPY: 75000, INR: 40000, KWD: 150, BHD: 190, OMR: 190, JOD: 350 };
        const { document, undecided = true, spending = true } = state;
        state.limit = limits[document.currency] ?? 500;
        // A changed expense is asked about anew, unless the manager is being asked already.
        const isOpen = document.status !== 'void' && document.approval?.status !== 'pending';
        state.amount = spending && undecided && isOpen ? document.total : null;

  - id: large
    type: conditional
    data: { label: "Over the limit?", variable1: amount, operator: ">", valueFromState: limit }
    branches:
      "true":
        - id: ask
          type: approval
          data:
            label: Ask the manager
            to: [manager]
            message:
              en: "{{owner.name}} filed an expense over the limit."
              id: "{{owner.name}} menyimpan pengeluaran di atas batas."
            remindAfterHours: 24
            timeoutHours: 168
          branches:
            approved:
              - id: tell-approved
                type: notify
                data:
                  label: Tell the sender
                  to: [owner]
                  type: success
                  title: { en: Expense approved, id: Pengeluaran disetujui }
                  message:
                    en: "{{approval.by}} approved {{document.callCode}}."
                    id: "{{approval.by}} menyetujui {{document.callCode}}."
            rejected:
              - id: tell-refused
                type: notify
                data:
                  label: Tell the sender
                  to: [owner]
                  type: warning
                  title: { en: Expense not approved, id: Pengeluaran tidak disetujui }
                  message:
                    en: "{{document.callCode}} was rejected, or nobody decided in time. Please ask your manager."
                    id: "{{document.callCode}} ditolak, atau tidak diputuskan pada waktunya. Silakan hubungi manajer Anda."

  - id: done
    type: terminator
    data: { keys: [approval] }
