import { join } from 'node:path'
import type { JSONPath } from 'jsonc-parser'
import { kindOf } from '../files/paths.ts'
import { isRecord } from '../values.ts'
import type { Config } from './config.ts'
import { checkHooks } from './hooks.ts'

const componentKeys = ['skills', 'agents', 'commands', 'hooks', 'mcpServers', 'outputStyles', 'lspServers']
const reservedNames = `claude-code-marketplace claude-code-plugins claude-plugins-official anthropic-marketplace
  anthropic-plugins agent-skills`.split(/\s+/)

function checkName({ flag }: Config, path: JSONPath, name: unknown): void {
  if (typeof name !== 'string' || name === '' || /\s/.test(name)) {
    flag('config-invalid', path, 'A "name" without spaces is required.', 'Use lowercase words joined by hyphens.')
  } else if (!/^[a-z0-9]+([-.][a-z0-9]+)*$/.test(name)) {
    flag('value-type', path, `"${name}" is not in kebab case.`, 'Use lowercase words joined by hyphens.')
  }
}

function checkPath({ base, flag }: Config, path: JSONPath, target: string): void {
  if (!/^\.(\/|$)/.test(target) || target.split('/').includes('..')) {
    flag(
      'config-invalid',
      path,
      `${target} does not start with ./, or leaves the folder.`,
      'Write a path such as ./skills.'
    )
  } else if (!target.includes('*') && !kindOf(join(base, target))) {
    flag('config-invalid', path, `There is no ${target}.`, 'Write the path from the folder that holds .claude-plugin.')
  }
}

export function checkPlugin(config: Config): void {
  const { base, value, flag } = config
  checkName(config, ['name'], value.name)
  if (typeof value.author === 'string')
    flag('config-invalid', ['author'], '"author" is a text.', 'Write { "name": "..." }.')
  for (const key of componentKeys) {
    for (const [index, target] of [value[key]].flat().entries()) {
      if (typeof target === 'string' && !target.startsWith('https://')) checkPath(config, [key, index], target)
    }
  }
  if (isRecord(value.hooks) && !('hooks' in value.hooks)) checkHooks(config)
  for (const folder of ['agents', 'commands', 'hooks']) {
    if (!kindOf(join(base, '.claude-plugin', folder)) || value[folder] !== undefined) continue
    flag('file-ignored', [], `The ${folder} folder is inside .claude-plugin.`, "Move it to the plugin's root.")
  }
}

export function checkMarketplace(config: Config): void {
  const { value, flag } = config
  const { name, owner, plugins, metadata } = value
  checkName(config, ['name'], name)
  if (!isRecord(owner) || typeof owner.name !== 'string') {
    flag('config-invalid', ['owner'], '"owner.name" is required.', 'Write "owner": { "name": "..." }.')
  } else if (reservedNames.includes(String(name)) && !/anthropic/i.test(owner.name)) {
    flag('config-invalid', ['name'], `The name "${String(name)}" is reserved.`, 'Choose another.')
  }
  if (!Array.isArray(plugins))
    return flag('config-invalid', ['plugins'], '"plugins" is not a list.', 'List the plugins.')
  plugins.forEach((plugin: unknown, index) => {
    const { name, source } = isRecord(plugin) ? plugin : ({} as Record<string, unknown>)
    checkName(config, ['plugins', index, 'name'], name)
    if (typeof source !== 'string' && !isRecord(source)) {
      flag('config-invalid', ['plugins', index], 'The plugin has no "source".', 'Write "source": "./folder".')
    } else if (typeof source === 'string' && !(isRecord(metadata) && metadata.pluginRoot)) {
      checkPath(config, ['plugins', index, 'source'], source)
    }
  })
}
