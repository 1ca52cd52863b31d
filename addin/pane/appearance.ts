import { useEffect, useState } from "preact/hooks";
import { type Language, switchLanguage } from "../language/language";
import type { Settings } from "../settings";

export async function fetchJson<Value>(file: string): Promise<Value> {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file} could not be loaded (${response.status}).`);
  return (await response.json()) as Value;
}

/** The language chosen, once the pane's own words are in it. */
export function useLanguage(
  choice: Settings["language"],
  isInExcel: boolean,
): Language | undefined {
  const [loaded, setLoaded] = useState<Language>();
  useEffect(() => {
    const system = isInExcel ? Office.context.displayLanguage : navigator.language;
    const usual: Language = /^ja/i.test(system) ? "ja" : "en";
    const language = choice === "auto" ? usual : choice;
    switchLanguage(language).then(
      () => setLoaded(language),
      () => setLoaded((before) => before ?? "en"),
    );
  }, [choice]);
  return loaded;
}

/** Applies the theme, and gives whether it is dark. "auto" is Excel's, or else the system's. */
export function useTheme(choice: Settings["theme"], isInExcel: boolean): boolean {
  const [query] = useState(() => matchMedia("(prefers-color-scheme: dark)"));
  const [isSystemDark, setSystemDark] = useState(query.matches);
  useEffect(() => query.addEventListener("change", () => setSystemDark(query.matches)), []);

  const usual = (isInExcel ? isExcelDark() : undefined) ?? isSystemDark;
  const isDark = choice === "auto" ? usual : choice === "dark";
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  return isDark;
}

/** Undefined on a host that does not tell, where Office.js gives nothing or throws. */
function isExcelDark(): boolean | undefined {
  try {
    // Excel's backgrounds are greys, so the first digit tells a dark one.
    return /^#[0-7]/.test(Office.context.officeTheme.bodyBackgroundColor);
  } catch {
    return undefined;
  }
}
