import type { App } from 'vue'
import { CommandForm } from '../editing/command-form.ts'
import { LoadingZone, WorkingZone } from '../zones/components.ts'

/** Lets templates use `<command-form>`, `<working-zone>` and `<loading-zone>` with no import. */
export function registerComponents(app: App): void {
  app.component('CommandForm', CommandForm).component('WorkingZone', WorkingZone).component('LoadingZone', LoadingZone)
}
