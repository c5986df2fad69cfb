import ts from 'typescript'

export function parse(text: string): ts.SourceFile {
  return ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest, true)
}

export function findAll<Found extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = test(root) ? [root] : []
  root.forEachChild((child) => void found.push(...findAll(child, test)))
  return found
}

export function propertyOf(object: ts.ObjectLiteralExpression, name: string): ts.ObjectLiteralElementLike | undefined {
  return object.properties.find((property) => property.name?.getText().replace(/['"]/g, '') === name)
}

export function listOf(property: ts.Node | undefined): ts.ArrayLiteralExpression | undefined {
  const value = property && ts.isPropertyAssignment(property) ? property.initializer : undefined
  return value && ts.isArrayLiteralExpression(value) ? value : undefined
}

/** Adds a last item to an array or object literal. Comments stay with the items that they follow. */
export function appendItem(
  text: string,
  literal: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression,
  item: string
): string {
  const items = ts.isArrayLiteralExpression(literal) ? literal.elements : literal.properties
  const comma = items.length > 0 && !items.hasTrailingComma ? ',' : ''
  const close = literal.end - 1
  return text.slice(0, items.end) + comma + text.slice(items.end, close) + item + text.slice(close)
}

/** Adds lines below the last import or re-export. */
export function addBelowImports(text: string, lines: string): string {
  const last = parse(text).statements.findLast(
    (statement) => ts.isImportDeclaration(statement) || (ts.isExportDeclaration(statement) && statement.moduleSpecifier)
  )
  const end = last ? last.end + text.slice(last.end).search(/\r?\n|$/) : text.length
  return text.slice(0, end) + (text.includes('\r\n') ? '\r\n' : '\n') + lines + text.slice(end)
}
