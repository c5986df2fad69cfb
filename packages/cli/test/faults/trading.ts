import { randomUUID } from 'node:crypto'
import { expect, onTestFinished } from 'vitest'
import { eventually, type Cluster } from './cluster.ts'
import { Customer } from './customer.ts'

const ACCOUNTS = [...'abcdefghijkl']
const OPENING_BALANCE = 100
const TOTAL = ACCOUNTS.length * OPENING_BALANCE
const TRADERS = 6
const OUTAGE_CODES = new Set(['storageUnavailable', 'timeout', 'outcomeUnknown'])

/** What the clients have been told, which is the truth that the servers are held to. */
export class Books {
  readonly #transfers = new Map<string, string>()
  readonly #balances = Object.fromEntries(ACCOUNTS.map((account) => [account, OPENING_BALANCE]))

  enter(id, { reference, from, to, amount }) {
    this.#transfers.set(id, reference)
    this.#balances[from] -= amount
    this.#balances[to] += amount
  }

  get accounts() {
    return ACCOUNTS.map((id) => ({ id, balance: this.#balances[id] }))
  }

  /** An index over a number is in the order of its text. */
  get byBalance() {
    const rows = this.accounts.map(({ id, balance }) => ({ id: `${balance}_${id}`, to: id, balance }))
    return rows.sort((a, b) => (a.id < b.id ? -1 : 1)).slice(0, 3)
  }

  get transfers() {
    return [...this.#transfers.keys()].sort().map((id) => ({ id, reference: this.#transfers.get(id) }))
  }
}

async function storedTransfers(customer: Customer) {
  const rows = []
  for (;;) {
    const page = await customer.get(['bank', 'transfers', { gt: rows.at(-1)?.id }])
    if (page.length === 0) return rows
    rows.push(...page)
  }
}

/** On each server, two customers move money without a pause, and a third only watches. */
export function startTrading(cluster: Cluster, books: Books) {
  const customers = Array.from({ length: TRADERS + 3 }, (_, at) => new Customer(cluster, at))
  const traders = customers.slice(0, TRADERS)
  const views = customers.map((customer) => ({
    accounts: customer.watch(['bank', 'accounts', {}]),
    byBalance: customer.watch(['bank', 'byBalance', {}]),
    total: customer.watch(['bank', 'total', {}])
  }))
  const outages: string[] = []
  const surprises: unknown[] = []
  const answered = traders.map(() => 0)
  let isOpen = true
  onTestFinished(() => void (isOpen = false))

  /** Resolves to the transfer's id, or to undefined if it was refused. */
  async function transfer(customer: Customer, fields) {
    const order = { reference: randomUUID(), ...fields }
    const { connections } = customer
    for (let isFirst = true; ; isFirst = false) {
      try {
        const id = await customer.command(['bank', 'transfer'], { ...order, _commandId: order.reference })
        books.enter(id, order)
        return id
      } catch (error) {
        if (error === 'insufficientFunds') return undefined
        if (!OUTAGE_CODES.has(error)) throw error
        outages.push(error)
        // The other two promise that this delivery wrote nothing, and the audit holds them to it.
        if (error !== 'outcomeUnknown' && isFirst && customer.connections === connections) return undefined
      }
    }
  }

  async function trade(customer: Customer, at: number) {
    for (let step = 0; isOpen; step++) {
      const from = (at * 5 + step * 7) % ACCOUNTS.length
      const to = (from + 1 + ((at + step) % (ACCOUNTS.length - 1))) % ACCOUNTS.length
      await transfer(customer, { from: ACCOUNTS[from], to: ACCOUNTS[to], amount: 1 + ((step * 13 + at) % 40) })
      answered[at]++
    }
  }
  const trading = traders.map((trader, at) => trade(trader, at).catch((error) => surprises.push(error)))

  /** Waits until every trader has had more answers. */
  async function progress() {
    const before = [...answered]
    await eventually(() => expect(surprises.length > 0 || answered.every((now, at) => now > before[at] + 3)).toBe(true))
    expect(surprises).toEqual([])
  }

  async function stop() {
    isOpen = false
    await Promise.all(trading)
  }

  /** Ends the trading, and holds every subscription and every server to the books. */
  async function audit() {
    await stop()
    expect(surprises).toEqual([])
    for (const { accounts, byBalance, total } of views) {
      await eventually(() =>
        expect([accounts.value, byBalance.value, total.value]).toEqual([books.accounts, books.byBalance, TOTAL])
      )
      expect(new Set(total.history)).toEqual(new Set([TOTAL]))
      for (const rows of accounts.history) expect(rows.reduce((sum, row) => sum + row.balance, 0)).toBe(TOTAL)
    }
    for (const [at, server] of cluster.servers.entries()) {
      const auditor = new Customer(cluster, at)
      expect(await auditor.get(['bank', 'accounts', {}])).toEqual(books.accounts)
      expect(await storedTransfers(auditor)).toEqual(books.transfers)
      expect(server.log.filter((line) => /internalError|nothing awaited|^[^{]/.test(line))).toEqual([])
    }
    expect(Math.min(...books.accounts.map(({ balance }) => balance))).toBeGreaterThanOrEqual(0)
  }

  return { traders, outages, transfer, progress, stop, audit }
}
