- name: reducer-not-exported
  fails: moves-money
  edits:
    - find: export function reducer
      replace: function reducer

- name: newest-first
  fails: keeps-history
  edits:
    - find: '[...account.history, change]'
      replace: '[change, ...account.history]'

- name: unsigned-history
  fails: keeps-history
  edits:
    - find: '[...account.history, change]'
      replace: '[...account.history, amount]'

- name: allows-overdraft
  fails: refuses-overdraft
  edits:
    - find: balance < 0
      replace: account.balance < 0

- name: keeps-the-last-coin
  fails: refuses-overdraft
  edits:
    - find: balance < 0
      replace: balance <= 0

- name: large-deposit-refused
  fails: keeps-history
  edits:
    - find: balance < 0
      replace: amount > account.balance

- name: frozen-takes-deposits
  fails: freezes
  edits:
    - find: if (account.frozen)
      replace: if (account.frozen && action.type === 'withdraw')

- name: freeze-flips
  fails: freezes
  edits:
    - find: "frozen: action.type === 'freeze'"
      replace: 'frozen: !account.frozen'

- name: nan-gets-through
  fails: refuses-bad-amounts
  edits:
    - find: '!Number.isInteger(amount)'
      replace: amount % 1 > 0

- name: zero-gets-through
  fails: refuses-bad-amounts
  edits:
    - find: amount <= 0
      replace: amount < 0

- name: error-outlives-freeze
  fails: reports-errors
  edits:
    - find: "'freeze', error: null"
      replace: "'freeze'"

- name: silent-when-frozen
  fails: reports-errors
  edits:
    - find: refuse('The account is frozen.')
      replace: account

- name: shallow-copy
  fails: pure
  base: cloned-class
  edits:
    - find: structuredClone(account)
      replace: '{ ...account }'

- name: refusal-mutates
  fails: pure
  edits:
    - find: ({ ...account, error })
      replace: ({ ...Object.assign(account, { error }) })

- name: amount-is-a-string
  fails: page-moves-money
  edits:
    - find: "'deposit', amount: Number(amount)"
      replace: "'deposit', amount"

- name: ignores-opening-balance
  fails: page-moves-money
  edits:
    - find: 'balance: openingBalance'
      replace: 'balance: 0'

- name: no-way-to-unfreeze
  fails: page-freezes
  edits:
    - find: "account.frozen ? 'unfreeze' : 'freeze'"
      replace: "'freeze'"

- name: message-is-no-alert
  fails: page-alerts
  edits:
    - find: ' role="alert"'
      replace: ''

- name: alert-always-there
  fails: page-alerts
  edits:
    - find: '{account.error}'
      replace: 'Error: {account.error}'

- name: adds-in-place
  fails: strict-mode
  edits:
    - find: return { ...account, balance,
      replace: account.balance = balance; return { ...account,

- name: page-rounds-the-amount
  fails: page-refuses-bad-amounts
  edits:
    - find: "'deposit', amount: Number(amount)"
      replace: "'deposit', amount: parseInt(amount)"

- name: refuses-nothing-silently
  fails: reports-errors
  edits:
    - find: 'const { amount } = action;'
      replace: 'const { amount } = action; if (!amount) return account;'

- name: second-freeze-keeps-error
  fails: reports-errors
  edits:
    - find: "case 'freeze':"
      replace: "case 'freeze': if (account.frozen) return account;"

- name: history-shuffled
  fails: explore

- name: unfreeze-runs-action
  fails: explore

- name: field-cleared-behind-the-state
  fails: page-refuses-bad-amounts
  edits:
    - find: ' value={amount}'
      replace: ''
    - find: "dispatch({ type: 'deposit', amount: Number(amount) })"
      replace: "{ dispatch({ type: 'deposit', amount: Number(amount) }); document.querySelector('input')!.value = ''; }"
