# Carries out the office's policy. It joins the workflow list switched off; Admin → Policy switches it on and sets its limits.
name: { en: Approve large expenses, id: Persetujuan pengeluaran besar }
description:
  en: Asks for approval of each expense over the limit in the office's policy, then tells the sender.
  id: Meminta persetujuan untuk setiap pengeluaran di atas batas kebijakan kantor, lalu memberi tahu pengirimnya.
definition:
  - id: filed
    type: trigger
    data: { on: [document.filed, document.changed], inputs: [document] }

  - id: large
    type: conditional
    data: { label: "Over the limit?", variable1: needsApproval, operator: "==", variable2: true }
    branches:
      "true":
        - id: ask
          type: approval
          data:
            label: Ask for approval
            to: [approvers]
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
                    en: "{{document.callCode}} was rejected, or nobody decided in time. You can correct it and resubmit it."
                    id: "{{document.callCode}} ditolak, atau tidak diputuskan pada waktunya. Anda bisa mengoreksinya lalu mengajukannya ulang."

  - id: done
    type: terminator
    data: { keys: [approval] }
