import { existsSync } from 'node:fs'

/** The environment before `.env` was added, for processes that read that file anew. */
export const inheritedEnvironment = { ...process.env }

// On import, because a script that calls starter() has imported its config, which may read these, before that call.
if (existsSync('.env')) process.loadEnvFile('.env')
