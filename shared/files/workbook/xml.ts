// @ts-expect-error saxen ships no types, so the little that is used is declared below.
import { Parser } from "saxen";
import { damaged } from "./archive";

export type Attributes = Partial<Record<string, string>>;
type Decode = (text: string) => string;
type OpenListener = (tag: string, attributes: () => Attributes, decode: Decode) => void;

interface SaxParser {
  on(event: "openTag", listener: OpenListener): void;
  on(event: "closeTag" | "cdata" | "error", listener: (tagOrText: string) => void): void;
  on(event: "text", listener: (text: string, decode: Decode) => void): void;
  parse(xml: string): void;
}

/** Tags come without their namespace prefix. Attributes come as written, entities and all. */
export interface XmlListener {
  open: OpenListener;
  close(tag: string): void;
  text?(text: string): void;
}

export function walkXml(xml: string, listener: XmlListener): void {
  const parser = new (Parser as new () => SaxParser)();
  parser.on("openTag", (tag, attributes, decode) => {
    listener.open(localName(tag), attributes, decode);
  });
  parser.on("closeTag", (tag) => listener.close(localName(tag)));
  parser.on("text", (text, decode) => listener.text?.(decode(text)));
  parser.on("cdata", (text) => listener.text?.(text));
  parser.on("error", () => {
    throw damaged();
  });
  parser.parse(xml);
}

/** The attributes of every element with the tag, or of those inside the element `within`. */
export function elementsOf(xml: string, wanted: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = within === undefined;
  walkXml(xml, {
    open(tag, attributes, decode) {
      if (tag === within) isInside = true;
      if (!isInside || tag !== wanted) return;
      const pairs = Object.entries(attributes());
      found.push(
        Object.fromEntries(pairs.map(([name, text = ""]) => [localName(name), decode(text)])),
      );
    },
    close(tag) {
      if (tag === within) isInside = false;
    },
  });
  return found;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
