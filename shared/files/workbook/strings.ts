import { walkXml } from "./xml";

/** Gathers a string's runs of text, without the furigana that Japanese Excel keeps beside them. */
export class TextRuns {
  private gathered = "";
  private isInText = false;
  private isInFurigana = false;

  mark(tag: string, isOpen: boolean): void {
    if (tag === "t") this.isInText = isOpen;
    else if (tag === "rPh") this.isInFurigana = isOpen;
  }

  add(text: string): void {
    if (this.isInText && !this.isInFurigana) this.gathered += text;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = "";
    return unescaped(text);
  }
}

/** A workbook writes a control character as _x000D_. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

export function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const runs = new TextRuns();
  walkXml(xml, {
    open: (tag) => runs.mark(tag, true),
    text: (text) => runs.add(text),
    close(tag) {
      if (tag === "si") strings.push(runs.take());
      else runs.mark(tag, false);
    },
  });
  return strings;
}
