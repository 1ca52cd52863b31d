import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Language, Parser } from "web-tree-sitter";

// The grammar knows syntax only, so the tests work out for themselves what the names refer to.

await Parser.init();
const grammar = createRequire(import.meta.url).resolve("tree-sitter-bicep/tree-sitter-bicep.wasm");
const parser = new Parser().setLanguage(await Language.load(grammar));

export function readTemplate(file) {
  return parseTemplate(readFileSync(`infra/${file}`, "utf8"));
}

export function parseTemplate(text) {
  const root = parser.parse(text).rootNode;
  const declared = (kind) =>
    Object.fromEntries(
      root
        .descendantsOfType(`${kind}_declaration`)
        .map(({ namedChildren: [name, ...parts] }) => [name.text, parts.map(valueOf)]),
    );
  const identifiers = root.descendantsOfType("identifier").filter((node) => !isBeingNamed(node));
  const isCalled = (node) => node.parent.childForFieldName("function")?.equals(node);
  return {
    text,
    hasError: root.hasError,
    /** Each is [type, default]. */
    parameters: declared("parameter"),
    variables: declared("variable"),
    /** Each is [type, body]. */
    resources: declared("resource"),
    /** Each is [file, body]. */
    modules: declared("module"),
    /** Each is [type, value]. */
    outputs: declared("output"),
    namesUsed: new Set(identifiers.filter((node) => !isCalled(node)).map((node) => node.text)),
    functionsUsed: new Set(identifiers.filter(isCalled).map((node) => node.text)),
  };
}

/** The name in a declaration, or an object's key. */
function isBeingNamed(node) {
  const { parent } = node;
  return /_declaration$|^object_property$/.test(parent.type) && parent.firstNamedChild.equals(node);
}

/** Literals as values, and any other expression as its text. */
function valueOf(node) {
  const children = node.namedChildren.filter(({ type }) => type !== "comment");
  switch (node.type) {
    case "object":
      return Object.fromEntries(children.map(({ namedChildren }) => namedChildren.map(valueOf)));
    case "array":
      return children.map(valueOf);
    case "string":
      return node.text.slice(1, -1);
    case "number":
    case "boolean":
      return JSON.parse(node.text);
    default:
      return node.text;
  }
}
