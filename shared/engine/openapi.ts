import * as z from "zod";
import { applicableOptions } from "./applicable-options";
import {
  type Argument,
  type CatalogFunction,
  type OptionSet,
  type Sections,
  routeName,
  takesQuery,
} from "./definition";
import { describeOption } from "./options";
import { LIMITS, PROBLEM_CODES, PROBLEM_STATUSES } from "./reply";

type Json = Record<string, unknown>;

const TEXT = { type: "string" };
const VALUE = { type: ["number", "string", "null"] };
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const PLACE = {
  argument: TEXT,
  row: { type: "integer", description: "From 1, as in the range or file; of records, the record." },
  column: { type: ["string", "integer"] },
};

const reference = (name: string): Json => ({ $ref: `#/components/schemas/${name}` });
const listOf = (items: Json): Json => ({ type: "array", items });
const objectOf = (properties: Json, required = Object.keys(properties)): Json => ({
  type: "object",
  properties,
  required,
});

/** A response for each status, which names its codes. */
const REFUSALS = Object.fromEntries(
  Object.values(PROBLEM_STATUSES).map(([status, title]) => {
    const codes = Object.entries(PROBLEM_STATUSES).flatMap(([code, [own]]) =>
      own === status ? code : [],
    );
    const content = { "application/problem+json": { schema: reference("Problem") } };
    return [status, { description: `${title}, with the code ${codes.join(" or ")}.`, content }];
  }),
);

export function openApiDocument(sections: Sections, version: string): Json {
  const functionPaths = Object.entries(sections).flatMap(([section, declarations]) =>
    declarations.map((declaration) => [
      `/${routeName(declaration)}`,
      operations(declaration, section),
    ]),
  );
  return {
    openapi: "3.1.0",
    info: {
      title: "CreditCells",
      version,
      description:
        "Credit-risk formulas. The API keeps no state: the same arguments always give the same " +
        "answer. Probabilities, rates, volatilities, yields and spreads are fractions.",
    },
    servers: [{ url: "/api/v1" }],
    security: [{ functionKey: [] }],
    paths: {
      ...Object.fromEntries(functionPaths),
      "/batch": batchPath(Object.values(sections).flat()),
      "/health": HEALTH_PATH,
    },
    components: {
      securitySchemes: { functionKey: { type: "apiKey", in: "header", name: "x-functions-key" } },
      schemas: {
        Problem: objectOf(
          {
            title: TEXT,
            status: { type: "integer" },
            code: { enum: PROBLEM_CODES },
            detail: TEXT,
            ...PLACE,
          },
          ["title", "status", "code", "detail"],
        ),
        RowError: objectOf({ detail: TEXT, ...PLACE }, ["detail"]),
      },
    },
  };
}

function operations(declaration: CatalogFunction, section: string): Json {
  const entries = Object.entries(declaration.arguments);
  const example = declaration.example.arguments();
  const common = {
    tags: [section],
    summary: declaration.name,
    description: declaration.summary,
    responses: {
      200: {
        description: declaration.result.help,
        content: {
          "application/json": { schema: replySchema(resultSchema(declaration)) },
          "text/csv": { schema: TEXT },
        },
      },
      ...REFUSALS,
    },
  };
  const body = objectOf(
    Object.fromEntries(entries.map(([name, argument]) => [name, argumentSchema(argument)])),
    entries.filter(([, { isOptional }]) => !isOptional).map(([name]) => name),
  );
  const [firstName, first] = entries[0];
  const file = { ...TEXT, description: `${firstName}, with the other arguments in the query.` };
  const files = {
    "text/csv": { schema: file },
    [XLSX]: { schema: { ...file, format: "binary" } },
    "multipart/form-data": { schema: formSchema(declaration) },
  };
  const besideFile = textFields(declaration)
    .filter(({ name }) => name !== firstName)
    .map((field) => ({ ...field, in: "query" }));

  const post = {
    ...common,
    operationId: declaration.name,
    ...(first.form === "table" && { parameters: besideFile }),
    requestBody: {
      required: true,
      content: {
        "application/json": { schema: { ...body, additionalProperties: false }, example },
        ...(first.form === "table" && files),
      },
    },
  };
  if (!takesQuery(declaration)) return { post };
  const parameters = entries.map(([name, { help, isOptional }]) => ({
    name,
    in: "query",
    description: help,
    required: !isOptional,
    schema: { type: ["number", "string"] },
    example: example[name],
  }));
  return { post, get: { ...common, operationId: `${declaration.name}_QUERY`, parameters } };
}

/** Every argument, and every option by its own name, as a query or a form gives them. */
function textFields(
  declaration: CatalogFunction,
): { name: string; description: string; schema: Json }[] {
  const all = declaration.arguments;
  const options = Object.entries(applicableOptions(declaration)).filter(([name]) => !(name in all));
  return [
    ...Object.entries(all).map(([name, { help }]) => ({ name, description: help, schema: TEXT })),
    ...options.map(([name, option]) => {
      const { enum: choices } = jsonSchema(option.schema(name)) as { enum?: unknown[] };
      return {
        name,
        description: describeOption(option),
        schema: { ...TEXT, enum: choices?.map(String) },
      };
    }),
  ];
}

function formSchema(declaration: CatalogFunction): Json {
  const fields = textFields(declaration).map(({ name, description, schema }) => {
    const isFile = declaration.arguments[name]?.form === "table";
    return [name, { ...schema, description, ...(isFile && { format: "binary" }) }];
  });
  return objectOf(
    Object.fromEntries(fields) as Json,
    Object.keys(declaration.arguments).slice(0, 1),
  );
}

function argumentSchema({ help, schema, options }: Argument<unknown>): Json {
  return {
    ...(options ? { anyOf: [optionsSchema(options), TEXT] } : jsonSchema(schema)),
    description: help,
  };
}

function optionsSchema(options: OptionSet): Json {
  const properties = Object.entries(options).map(([name, option]) => [
    name,
    { ...jsonSchema(option.schema(name)), description: option.help, default: option.fallback },
  ]);
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
}

function jsonSchema(schema: z.ZodType): Json {
  const json: Json = { ...z.toJSONSchema(schema) };
  delete json.$schema;
  return json;
}

function resultSchema({ result }: CatalogFunction): Json {
  if (result.kind === "model") return { type: "object", description: "Pass it on unchanged." };
  if (result.columns === undefined) return { anyOf: [VALUE, listOf(VALUE), listOf(listOf(VALUE))] };
  const columns = Object.entries(result.columns).map(([name, description]) => [
    name,
    { ...VALUE, description },
  ]);
  return listOf({ type: "object", properties: Object.fromEntries(columns) });
}

function replySchema(result: Json): Json {
  const header = { const: false, description: "Present if the option header is false." };
  return objectOf(
    { result, errors: listOf(reference("RowError")), warnings: listOf(TEXT), header },
    ["result", "errors", "warnings"],
  );
}

const PLAN = objectOf({ parts: { type: "integer", description: 'Only for a part of "auto".' } });
const LAYOUT = objectOf({
  layout: { type: "object", description: 'Only for a part of "layout".' },
});
const ANSWER = {
  anyOf: [replySchema({}), objectOf({ error: reference("Problem") }), PLAN, LAYOUT],
};

const callSchema = (catalog: readonly CatalogFunction[]): Json =>
  objectOf(
    {
      function: { enum: catalog.map(({ name }) => name) },
      arguments: { type: "object" },
      part: { description: "For clients that divide a large call into parallel requests." },
    },
    ["function", "arguments"],
  );

const batchPath = (catalog: readonly CatalogFunction[]): Json => ({
  post: {
    tags: ["Service"],
    operationId: "batch",
    summary: "Many calls in one request. Each succeeds or fails on its own.",
    requestBody: {
      required: true,
      content: {
        "application/json": {
          schema: objectOf({
            calls: { ...listOf(callSchema(catalog)), maxItems: LIMITS.callsInBatch },
          }),
          example: {
            calls: [{ function: catalog[0].name, arguments: catalog[0].example.arguments() }],
          },
        },
      },
    },
    responses: {
      200: {
        description: "An answer for each call, in order.",
        content: { "application/json": { schema: objectOf({ results: listOf(ANSWER) }) } },
      },
      ...REFUSALS,
    },
  },
});

const HEALTH_PATH = {
  get: {
    tags: ["Service"],
    operationId: "health",
    summary: "Whether the service is up.",
    security: [],
    responses: {
      200: {
        description: "It is up.",
        content: { "application/json": { schema: objectOf({ status: TEXT, version: TEXT }) } },
      },
    },
  },
};
