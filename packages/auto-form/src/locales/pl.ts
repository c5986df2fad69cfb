import type { en } from './en.ts'

export const pl: typeof en = {
  autoForm: {
    save: 'Zapisz',
    create: 'Utwórz',
    execute: 'Wykonaj',
    reset: 'Przywróć',
    add: 'Dodaj',
    remove: 'Usuń: {item}',
    saved: 'Zapisano',
    saving: 'Zapisywanie…',
    working: 'Przetwarzanie…',
    done: 'Gotowe',
    changed: 'Niezapisane zmiany',
    draftSaved: 'Zapisano wersję roboczą',
    sourceChanged: 'Ktoś inny też wprowadził tu zmiany. Twoje zostały zachowane.',
    invalid: 'Popraw zaznaczone pola.'
  },
  errors: {
    empty: 'To pole jest wymagane.',
    someEmpty: 'Uzupełnij lub usuń puste pozycje.',
    tooShort: 'Minimalna długość to {length}.',
    tooLong: 'Maksymalna długość to {length}.',
    tooSmall: 'Najmniejsza wartość to {value}.',
    tooLarge: 'Największa wartość to {value}.',
    notANumber: 'Podaj liczbę.',
    notAnInteger: 'Podaj liczbę całkowitą.',
    wrongUrl: 'Podaj prawidłowy adres strony.',
    wrongEmail: 'Podaj prawidłowy adres e-mail.',
    wrongJson: 'To nie jest prawidłowy JSON.',
    invalid: 'Ta wartość jest nieprawidłowa.',
    notAuthorized: 'Nie masz do tego uprawnień.',
    not_found: 'Ten element już nie istnieje.',
    internalError: 'Coś poszło nie tak. Spróbuj ponownie.'
  }
}
