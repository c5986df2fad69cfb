import { definePreset, palette } from '@primeuix/themes'
import Aura from '@primeuix/themes/aura'

// Beside the primary colour, this darkens those of Aura's light colours that have too little contrast.
export const preset = definePreset(Aura, {
  semantic: {
    primary: palette('{indigo}') as Record<string, string>,
    colorScheme: {
      light: {
        primary: { color: '{primary.600}', hoverColor: '{primary.700}', activeColor: '{primary.800}' },
        text: { mutedColor: '{surface.600}' }
      }
    }
  },
  components: {
    button: {
      colorScheme: {
        light: {
          root: { danger: { background: '{red.600}', borderColor: '{red.600}', hoverBackground: '{red.700}' } },
          text: { danger: { color: '{red.700}' } }
        }
      }
    },
    togglebutton: { colorScheme: { light: { root: { color: '{surface.600}' } } } },
    message: {
      colorScheme: {
        light: { error: { color: '{red.700}' }, warn: { color: '{yellow.800}' } },
        dark: { error: { color: '{red.400}', simple: { color: '{red.400}' } }, info: { color: '{blue.300}' } }
      }
    }
  }
})
