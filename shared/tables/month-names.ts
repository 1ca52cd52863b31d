/** In English, German, French, Spanish, Italian, Portuguese, Dutch, the Nordic languages and Polish. */
const MONTH_NAMES = [
  "january januar janner janvier enero gennaio janeiro januari styczen stycznia",
  "february februar fevrier febrero febbraio fevereiro februari luty lutego",
  "march marz maerz mrz mars marzo marco maart mrt marts marzec marca",
  "april avril abril aprile kwiecien kwietnia",
  "may mai mayo maggio maio mei maj maja",
  "june juni juin junio giugno junho czerwiec czerwca",
  "july juli juillet julio luglio julho lipiec lipca",
  "august aout agosto augustus augusti sierpien sierpnia",
  "september septembre septiembre settembre setembro wrzesien wrzesnia",
  "october oktober octobre octubre ottobre outubro pazdziernik pazdziernika",
  "november novembre noviembre novembro listopad listopada",
  "december dezember decembre diciembre dicembre dezembro desember grudzien grudnia",
].map((names) => names.split(" "));

/**
 * 1 to 12, or 0 for a word that starts the name of no month, or of two, as "jui" does.
 *
 * @param start In lower case, without accents.
 */
export function monthOf(start: string): number {
  const isNamed = (names: string[]): boolean => names.some((name) => name.startsWith(start));
  const first = MONTH_NAMES.findIndex(isNamed);
  return first === MONTH_NAMES.findLastIndex(isNamed) ? first + 1 : 0;
}
