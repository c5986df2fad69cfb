export const en = {
  autoForm: {
    save: 'Save',
    create: 'Create',
    execute: 'Execute',
    reset: 'Reset',
    add: 'Add',
    remove: 'Remove {item}',
    saved: 'Saved',
    saving: 'Saving…',
    working: 'Working…',
    done: 'Done',
    changed: 'Unsaved changes',
    draftSaved: 'Draft saved',
    sourceChanged: 'Someone else has changed this too. Your edits are kept.',
    invalid: 'Please correct the marked fields.'
  },
  errors: {
    empty: 'This field is required.',
    someEmpty: 'Fill in or remove the empty entries.',
    tooShort: 'The minimum length is {length}.',
    tooLong: 'The maximum length is {length}.',
    tooSmall: 'The minimum is {value}.',
    tooLarge: 'The maximum is {value}.',
    notANumber: 'Enter a number.',
    notAnInteger: 'Enter a whole number.',
    wrongUrl: 'Enter a valid web address.',
    wrongEmail: 'Enter a valid email address.',
    wrongJson: 'This is not valid JSON.',
    invalid: 'This value is not accepted.',
    notAuthorized: 'You are not allowed to do that.',
    not_found: 'This no longer exists.',
    internalError: 'Something went wrong. Please try again.'
  }
}
