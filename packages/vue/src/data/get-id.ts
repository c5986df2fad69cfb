/** The id of a record, also for a row of a sorted index, whose own `id` is its place in that index. */
export function getId(row: { readonly id: string; readonly to?: string | undefined }): string {
  return row.to ?? row.id
}
