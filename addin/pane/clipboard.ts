import { t } from "../language/language";

/** Gives the sentence that says it is done. */
export async function copyText(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Excel's web views may withhold the clipboard, and still allow the older command.
    if (!copyByCommand(text)) {
      throw new Error(t("The browser did not allow copying. Select the text instead."));
    }
  }
  return t("Copied.");
}

function copyByCommand(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const field = Object.assign(document.createElement("textarea"), { value: text });
  document.body.append(field);
  field.select();
  const isCopied = document.execCommand("copy");
  field.remove();
  focused?.focus();
  return isCopied;
}
