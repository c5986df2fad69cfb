import App from '../src/index.ts'
import { defineService, number, required } from './support.ts'

/** A small event-sourced service that tests add their own actions to. */
export function bank(name = 'shop') {
  const shop = defineService(name)
  const Account = shop.model({
    name: 'Account',
    properties: { balance: number },
    indexes: { byBalance: { property: 'balance' } }
  })
  shop.event({ name: 'balanceSet', execute: ({ id, balance }) => Account.create({ id, balance }, { replace: true }) })
  shop.event({ name: 'closed', execute: ({ id }) => Account.delete(id) })
  shop.event({
    name: 'broken',
    execute() {
      throw new Error('brokenHandler')
    }
  })
  const set = (id, balance) => ({ type: 'balanceSet', id, balance })
  const balanceOf = async (id) => (await Account.get(id))?.balance ?? 0
  const properties = { id: required, amount: number }
  const add = async ({ id, amount = 1 }, _, emit) => {
    const balance = (await balanceOf(id)) + amount
    emit(set(id, balance))
    return balance
  }
  shop.action({ name: 'add', properties, execute: add })
  shop.trigger({ name: 'add', properties, execute: add })
  shop.action({ name: 'close', execute: ({ id }, _, emit) => emit({ type: 'closed', id }) })
  shop.view({ name: 'account', daoPath: ({ id }) => Account.path(id) })
  shop.view({
    name: 'accounts',
    properties: App.rangeProperties,
    daoPath: (range) => Account.rangePath(App.extractRange(range))
  })
  shop.view({ name: 'byBalance', daoPath: () => Account.sortedIndexRangePath('byBalance') })
  return { shop, Account, set, balanceOf, ADD: { service: name, type: 'add' } }
}
