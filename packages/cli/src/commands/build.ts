import { buildFront } from '@livewright/server'
import type { Command } from 'commander'
import { frontOption } from '../serving.ts'

export function define(command: Command): void {
  command.addOption(frontOption()).action(({ front }: { front: string }) => buildFront(front))
}
