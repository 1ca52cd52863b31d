import { CATALOG, SECTIONS } from "../shared/catalog/catalog";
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

\`[x]\` is optional. Probabilities, rates, volatilities, yields and spreads are fractions, in and out,
and text such as \`"5%"\` or \`"120bp"\` is understood. Where a function works cell by cell, any of its
numbers may be a range, and the result takes the shape. [Tables](tables.md) says how ranges and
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
  const options = declaration.arguments.options?.options ?? {};
  const sharedSets = Object.entries(SHARED_OPTIONS).filter(([, set]) =>
    Object.keys(set).every((option) => options[option] === set[option]),
  );
  const own = Object.entries(options).filter(
    ([option]) => !sharedSets.some(([, set]) => option in set),
  );
  const links = sharedSets.map(
    ([title]) => `[${title.toLowerCase()}](#${title.toLowerCase().replaceAll(" ", "-")})`,
  );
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
    links.length > 0 ? `It takes the ${links.join(" and the ")}.` : "",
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
