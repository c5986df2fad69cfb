import type { Client } from '../workload/client.ts'
import type { ServerProcess } from '../workload/server-process.ts'
import { measure, type Step } from '../workload/speed.ts'
import { usageOf } from './lab.ts'

export interface Pace {
  readonly rounds: number
  readonly seconds: number
}

/** One of the things that a row compares. */
export interface Side {
  readonly name: string
  readonly server: ServerProcess
  readonly clients: readonly Client[]
  readonly step: Step
  /** What the first side's rate should reach, as a multiple of this one's. */
  readonly target?: number | undefined
}

/** A line of the report. */
export interface Finding {
  readonly measure: string
  readonly result: string
  readonly target?: string | undefined
  readonly isMet?: boolean | undefined
  readonly detail: string
}

interface Turn {
  readonly perSecond: number
  readonly cpuMicroseconds: number
}

const WARM_UP_SECONDS = 2

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!
export const whole = (value: number): string => Math.round(value).toLocaleString('en')

async function takeTurn({ server, clients, step }: Side, seconds: number): Promise<Turn> {
  const before = await usageOf(server)
  const { count, perSecond } = await measure(clients, seconds, step)
  return { perSecond, cpuMicroseconds: ((await usageOf(server)).cpuMicroseconds - before.cpuMicroseconds) / count }
}

/** The sides take turns, so that a change in the machine's load meets them all. The first is compared with each other. */
export async function compare(title: string, sides: readonly Side[], { rounds, seconds }: Pace): Promise<Finding[]> {
  for (const side of sides) await takeTurn(side, WARM_UP_SECONDS)
  const turns = new Map(sides.map((side) => [side, [] as Turn[]]))
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? sides.toReversed() : sides) turns.get(side)!.push(await takeTurn(side, seconds))
  }

  const [ours, ...others] = sides as [Side, ...Side[]]
  const all = (side: Side, figure: keyof Turn): number[] => turns.get(side)!.map((turn) => turn[figure])
  const cost = (side: Side): string =>
    `${whole(median(all(side, 'perSecond')))}/s at ${whole(median(all(side, 'cpuMicroseconds')))} µs`
  return others.map((other) => {
    const ratios = all(other, 'perSecond').map((theirs, round) => all(ours, 'perSecond')[round]! / theirs)
    const [least, middle, most] = [Math.min(...ratios), median(ratios), Math.max(...ratios)]
    return {
      measure: `${title}, against ${other.name}`,
      result: `${middle.toFixed(2)} (${least.toFixed(2)} to ${most.toFixed(2)})`,
      target: other.target?.toString(),
      isMet: other.target === undefined ? undefined : middle >= other.target,
      detail: `${cost(ours)}; ${cost(other)}`
    }
  })
}
