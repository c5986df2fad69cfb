import { join, relative } from 'node:path'
import ts from 'typescript'
import { CreateError } from '../create-error.ts'
import { ROOT, textFile, type Files } from './workspace.ts'

const host: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (file) => file,
  getCurrentDirectory: () => ROOT,
  getNewLine: () => '\n'
}

/** The JavaScript and declarations of every package, by the path that they would have beside their sources. */
export function compilePackages(): Files {
  const folder = join(ROOT, 'packages')
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile) as { config: unknown }
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  const program = ts.createProgram(fileNames, {
    ...options,
    // Checking is the job of `npm run check`.
    noCheck: true,
    noEmit: false,
    declaration: true,
    rewriteRelativeImportExtensions: true,
    newLine: ts.NewLineKind.LineFeed
  })
  const output: Files = new Map()
  const { diagnostics } = program.emit(undefined, (file, text) => {
    output.set(relative(ROOT, file).replaceAll('\\', '/'), textFile(text))
  })
  const problems = [...program.getSyntacticDiagnostics(), ...diagnostics]
  if (problems.length > 0) throw new CreateError(ts.formatDiagnostics(problems, host))

  for (const [file, { bytes }] of output) {
    // An inferred type can name another package by its place in the workspace, and would be `any` once packed.
    const stray = file.endsWith('.d.ts') && /import\("[^"]*\/(src|node_modules)\/[^"]*"\)/.exec(bytes.toString())
    if (stray) throw new CreateError(`${file} would hold ${stray[0]}. Give that export a type annotation.`)
  }
  return output
}
