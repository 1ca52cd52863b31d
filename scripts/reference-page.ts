import { CATALOG, SECTIONS } from "../shared/catalog/catalog";
import { applicableOptions } from "../shared/engine/applicable-options";
import {
  type CatalogFunction,
  type OptionSet,
  routeName,
  signature,
} from "../shared/engine/definition";
import { describeOption } from "../shared/engine/options";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../shared/engine/table-options";

/** Options that many functions share are listed once, at the end. */
const SHARED_OPTIONS: Record<string, OptionSet> = {
  "Options for reading a table": READING_OPTIONS,
  "Options for a table result": OUTPUT_OPTIONS,
};

const INTRODUCTION = `<!-- Generated from shared/catalog by "npm run generate". -->

# Function reference

An argument in square brackets is optional. Probabilities, rates, volatilities, yields and spreads are
fractions, unless a column's name ends in \`Bp\`, which means basis points. Text such as \`"5%"\` or
\`"120bp"\` is also understood. In a function that works cell by cell, any number may be a range, and
the result has that range's shape. [Tables](tables.md) says how ranges and
files are read.`;

/** docs/functions.md. */
export function referencePage(): string {
  const index = CATALOG.map(({ name, summary }) => [`[${name}](#${name.toLowerCase()})`, summary]);
  const sections = Object.entries(SECTIONS).flatMap(([title, declarations]) => [
    `## ${title}`,
    ...declarations.flatMap(describeFunction),
  ]);
  const shared = Object.entries(SHARED_OPTIONS).flatMap(([title, options]) => [
    `## ${title}`,
    optionTable(Object.entries(options)),
  ]);
  return `${[INTRODUCTION, table(["Function", "Gives"], index), ...sections, ...shared].join("\n\n")}\n`;
}

function describeFunction(declaration: CatalogFunction): string[] {
  const { name, summary, example, result } = declaration;
  const options = Object.entries(applicableOptions(declaration));
  const own = options.filter(([option, value]) =>
    Object.values(SHARED_OPTIONS).every((set) => set[option] !== value),
  );
  const links = Object.entries(SHARED_OPTIONS).flatMap(([title, set]) => {
    const names = options.flatMap(([option, value]) => (set[option] === value ? code(option) : []));
    const anchor = title.toLowerCase().replaceAll(" ", "-");
    return names.length > 0 ? `[${title}](#${anchor}): ${names.join(", ")}.` : [];
  });
  const argumentRows = Object.entries(declaration.arguments).map(([argument, { help }]) => [
    code(argument),
    help,
  ]);
  const columnRows = Object.entries(result.columns ?? {}).map(([column, help]) => [
    code(column),
    help,
  ]);

  const furtherRows = Object.entries(result.columnsOnRequest ?? {}).map(([column, help]) => [
    code(column),
    help,
  ]);

  return [
    `### ${name}`,
    code(signature(declaration)),
    `${summary} For example, ${code(example.formula)}. Route and command: ${code(routeName(declaration))}.`,
    table(["Argument", "Meaning"], argumentRows),
    own.length > 0 ? optionTable(own) : "",
    links.join(" "),
    `**Result.** ${result.help}`,
    columnRows.length > 0 ? table(["Column", "Meaning"], columnRows) : "",
    furtherRows.length > 0 ? table(["Column that `columns` can add", "Meaning"], furtherRows) : "",
  ].filter(Boolean);
}

function optionTable(options: [string, OptionSet[string]][]): string {
  return table(
    ["Option", "Meaning"],
    options.map(([name, option]) => [code(name), describeOption(option)]),
  );
}

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

function code(text: string): string {
  return `\`${text}\``;
}
