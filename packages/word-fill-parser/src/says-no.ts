/** By language: no, and false as spreadsheets write it. In lower case and without accents. */
const WORDS = new Set(
  [
    '0 n f no false off', // English
    'nein falsch aus', // German
    'non faux', // French
    'falso nao nu fals', // Spanish, Italian, Portuguese, Romanian, Catalan
    'nee neen onwaar', // Dutch
    'nej nei falskt falsk usann', // Swedish, Danish, Norwegian
    'ei epatosi vaar', // Finnish, Estonian
    'nie ne fałsz nepravda', // Polish, Czech, Slovak and their neighbours
    'nem hamis', // Hungarian
    'hayır hayir yanlıs yanlis', // Turkish, whose capital I has two small forms
    'οχι ψευδες ψευδης', // Greek
    'нет ложь ні хибність не', // Russian, Ukrainian, Bulgarian
  ].flatMap((words) => words.split(' ')),
);

/** Whether a value leaves a checkbox unticked. */
export function saysNo(value: string): boolean {
  const word = value.trim().toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  return word === '' || WORDS.has(word);
}
