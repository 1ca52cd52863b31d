import type { FunctionHelp } from "../../../shared/engine/help";
import { searchable, wordsOf } from "../results/table-rows";
import { SYNONYMS } from "./synonyms";

/** A word this short, such as VaR or ES, must match a whole word and not the start of "variance". */
const LONGEST_ABBREVIATION = 3;

/** The functions that match every word of the search, best first. */
export function searchFunctions(
  functions: readonly FunctionHelp[],
  search: string,
): FunctionHelp[] {
  const words = wordsOf(search.replace(/[-_]/g, " "));
  const ranked = (isStrict: boolean): FunctionHelp[] =>
    functions
      .map((help) => ({ help, scores: words.map((word) => scoreOf(help, word, isStrict)) }))
      .filter(({ scores }) => !scores.includes(0))
      .map(({ help, scores }) => ({
        help,
        total: scores.reduce((sum, one) => sum + one, phraseScore(help, words)),
      }))
      .sort((a, b) => b.total - a.total)
      .map(({ help }) => help);
  const found = ranked(true);
  // It may be the start of a word that is still being typed.
  return found.length > 0 ? found : ranked(false);
}

/** A match in the name counts most, then in the synonyms, the summary, and the names of its parts. */
function scoreOf(help: FunctionHelp, word: string, isStrict: boolean): number {
  const parts = [
    ...help.parameters,
    ...help.options.filter(({ applies }) => applies),
    ...help.columns,
  ].map(({ name }) => name);
  const fields = [
    `${parts.join(" ")} ${parts.join(" ").replace(/[A-Z]/g, " $&")}`,
    `${help.section} ${help.summary}`,
    SYNONYMS[help.name] ?? "",
    help.name,
  ];
  // Japanese has no spaces between its words.
  const isLatin = /^[ -~]+$/.test(word);
  const isWhole = isStrict && word.length <= LONGEST_ABBREVIATION;
  const matches = (field: string): boolean => {
    const text = searchable(field);
    if (!isLatin) return text.includes(word);
    return text.split(/[^a-z\d&]+/).some((own) => (isWhole ? own === word : own.startsWith(word)));
  };
  return fields.findLastIndex(matches) + 1;
}

/** Several words that stand together in a synonym outweigh the same words apart. */
function phraseScore({ name }: FunctionHelp, words: readonly string[]): number {
  const synonyms = searchable(SYNONYMS[name] ?? "").replaceAll("-", " ");
  return words.length > 1 && synonyms.includes(words.join(" ")) ? words.length : 0;
}
