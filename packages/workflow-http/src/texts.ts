/** The words on the handler's own pages. */
export interface PageTexts {
  receivedTitle: string;
  /** The process id follows it. */
  received: string;
  confirmTitle: string;
  confirm: string;
  confirmButton: string;
  confirmedTitle: string;
  confirmed: string;
  linkInvalid: string;
  errorTitle: string;
  tooManyRequests: string;
  failed: string;
}

const english: PageTexts = {
  receivedTitle: 'Thank you',
  received: 'We have received your form. Your reference is',
  confirmTitle: 'Please confirm',
  confirm:
    'Press the button to confirm that this is your e-mail address, and that you sent the form.',
  confirmButton: 'Confirm',
  confirmedTitle: 'Confirmed',
  confirmed: 'Thank you. You can close this page.',
  linkInvalid: 'This link has expired, has been used, or is not complete.',
  errorTitle: 'That did not work',
  tooManyRequests: 'Too many requests have come from your address. Please try again in a minute.',
  failed: 'Something went wrong on our side. Please try again in a moment.',
};

const german: PageTexts = {
  receivedTitle: 'Vielen Dank',
  received: 'Wir haben Ihr Formular erhalten. Ihre Referenz lautet',
  confirmTitle: 'Bitte bestätigen',
  confirm: 'Bestätigen Sie, dass dies Ihre E-Mail-Adresse ist und Sie das Formular gesendet haben.',
  confirmButton: 'Bestätigen',
  confirmedTitle: 'Bestätigt',
  confirmed: 'Vielen Dank. Sie können diese Seite schließen.',
  linkInvalid: 'Dieser Link ist abgelaufen, wurde schon verwendet oder ist unvollständig.',
  errorTitle: 'Das hat nicht geklappt',
  tooManyRequests:
    'Von Ihrer Adresse kamen zu viele Anfragen. Bitte versuchen Sie es in einer Minute erneut.',
  failed: 'Bei uns ist ein Fehler aufgetreten. Bitte versuchen Sie es gleich noch einmal.',
};

export function textsFor(
  locale: string,
  given: Partial<PageTexts> | undefined,
): PageTexts & { language: string } {
  const isGerman = /^de\b/i.test(locale);
  return {
    ...(isGerman ? german : english),
    ...given,
    language: isGerman || given ? locale : 'en',
  };
}
