import type { KeySpan } from '@livewright/protocol'

export interface Interval<T> extends KeySpan {
  readonly owner: T
  /** Orders intervals that start at the same key. */
  readonly serial: number
  readonly priority: number
  /** The highest `to` in this subtree. */
  reach: string | null
  left: Tree<T>
  right: Tree<T>
}

type Tree<T> = Interval<T> | undefined

/** A treap ordered by the start of its spans. Finding those that hold a key takes logarithmic time for each found. */
export class IntervalTree<T> {
  #root: Tree<T>
  #serial = 0

  get isEmpty(): boolean {
    return this.#root === undefined
  }

  add({ from, to }: KeySpan, owner: T): Interval<T> {
    const serial = this.#serial++
    const node = { from, to, owner, serial, priority: Math.random(), reach: to, left: undefined, right: undefined }
    this.#root = insert(this.#root, node)
    return node
  }

  remove(interval: Interval<T>): void {
    this.#root = remove(this.#root, interval)
  }

  /** `visit` must not change the tree. */
  holding(key: string, visit: (owner: T, span: KeySpan) => void): void {
    search(this.#root, key, visit)
  }
}

function search<T>(tree: Tree<T>, key: string, visit: (owner: T, span: KeySpan) => void): void {
  for (let node = tree; node && (node.reach === null || key < node.reach); node = node.right) {
    search(node.left, key, visit)
    if (key < node.from) return
    if (node.to === null || key < node.to) visit(node.owner, node)
  }
}

function precedes<T>(a: Interval<T>, b: Interval<T>): boolean {
  return a.from === b.from ? a.serial < b.serial : a.from < b.from
}

function further<T>(reach: string | null, child: Tree<T>): string | null {
  if (!child || reach === null) return reach
  return child.reach === null || child.reach > reach ? child.reach : reach
}

function link<T>(node: Interval<T>, left: Tree<T>, right: Tree<T>): Interval<T> {
  node.left = left
  node.right = right
  node.reach = further(further(node.to, left), right)
  return node
}

function insert<T>(tree: Tree<T>, node: Interval<T>): Interval<T> {
  if (!tree) return node
  if (precedes(node, tree)) {
    const left = insert(tree.left, node)
    if (left.priority <= tree.priority) return link(tree, left, tree.right)
    return link(left, left.left, link(tree, left.right, tree.right))
  }
  const right = insert(tree.right, node)
  if (right.priority <= tree.priority) return link(tree, tree.left, right)
  return link(right, link(tree, tree.left, right.left), right.right)
}

function remove<T>(tree: Tree<T>, node: Interval<T>): Tree<T> {
  if (!tree) return undefined
  if (tree === node) return join(tree.left, tree.right)
  return precedes(node, tree)
    ? link(tree, remove(tree.left, node), tree.right)
    : link(tree, tree.left, remove(tree.right, node))
}

function join<T>(low: Tree<T>, high: Tree<T>): Tree<T> {
  if (!low || !high) return low ?? high
  return low.priority > high.priority
    ? link(low, low.left, join(low.right, high))
    : link(high, join(low, high.left), high.right)
}
