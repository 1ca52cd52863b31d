import { SECTIONS } from "../../shared/catalog/catalog";
import { applicableOptions } from "../../shared/engine/applicable-options";
import { type CatalogFunction, routeName } from "../../shared/engine/definition";
import { describeOption } from "../../shared/engine/options";

const WIDTH = 100;
const NAME_WIDTH = 24;

export function generalHelp(): string {
  const sections = Object.entries(SECTIONS).flatMap(([title, declarations]) => [
    "",
    `${title}:`,
    ...declarations.map((declaration) => entry(routeName(declaration), declaration.summary)),
  ]);
  return [
    "Usage: creditcells FUNCTION [ARGUMENT ...] [--NAME VALUE ...] [--json]",
    "       creditcells FUNCTION --help",
    "       creditcells serve [--port N] [--workers N]",
    "",
    "A table or a model is a file, or - for standard input. The result is CSV unless --json.",
    "Work runs here, or with --api URL [--parallel N] on a server, whose key is CREDITCELLS_KEY.",
    "  creditcells edp 3 0.8 10 0.05",
    "  creditcells hazard-curve bonds.csv --credit BBB",
    ...sections,
  ].join("\n");
}

export function functionHelp(declaration: CatalogFunction): string {
  const all = Object.entries(declaration.arguments);
  const plain = all.filter(([, { form }]) => form !== "options");
  const options = Object.entries(applicableOptions(declaration));
  const usage = plain.map(([name, { isOptional }]) =>
    isOptional ? `[--${name} VALUE]` : name.toUpperCase(),
  );
  const list = (title: string, entries: string[]): string[] =>
    entries.length > 0 ? ["", title, ...entries] : [];
  return [
    wrap(`Usage: creditcells ${routeName(declaration)} ${usage.join(" ")} [--json]`, 7),
    "",
    wrap(declaration.summary, 0),
    ...list(
      "Arguments, by position or by name:",
      plain.map(([name, { help }]) => entry(`--${name}`, help)),
    ),
    ...list(
      "Options:",
      options.map(([name, option]) => entry(`--${name}`, describeOption(option))),
    ),
    "",
    wrap(`Result: ${declaration.result.help}`, 0),
    ...Object.entries(declaration.result.columns ?? {}).map(([name, help]) => entry(name, help)),
  ].join("\n");
}

function entry(name: string, help: string): string {
  return `  ${name} `.padEnd(NAME_WIDTH) + wrap(help, NAME_WIDTH);
}

function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.join(`\n${" ".repeat(indent)}`);
}
