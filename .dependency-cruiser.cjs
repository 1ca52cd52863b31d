// Imports point one way. docs/architecture.md gives the reason for each rule.
const mathematics = ["shared/models", "shared/pricing", "shared/market", "shared/numerics"];
const everythingShared = ["shared/catalog", "shared/analyses", "shared/engine", "shared/tables"];

/** What each folder may import, besides itself and shared/base. */
const mayImport = {
  "shared/base": [],
  "shared/numerics": [],
  "shared/market": ["shared/numerics"],
  "shared/pricing": ["shared/market", "shared/numerics"],
  "shared/models": mathematics,
  "shared/files": [],
  "shared/tables": ["shared/files", "shared/market", "shared/numerics"],
  "shared/engine": ["shared/tables", "shared/files", "shared/market", "shared/numerics"],
  "shared/analyses": ["shared/engine", "shared/tables", ...mathematics],
  "shared/catalog": [...everythingShared, ...mathematics],
  client: [...everythingShared, "shared/files"],
  library: ["client", ...everythingShared, ...mathematics],
  functions: ["client", ...everythingShared, "shared/files"],
  addin: ["client", ...everythingShared, "shared/files"],
};

const layerRules = Object.entries(mayImport).map(([layer, below]) => ({
  name: `${layer.replace("/", "-")}-imports-downward`,
  severity: "error",
  from: { path: `^${layer}/` },
  to: {
    path: "^(shared|client|library|functions|addin|scripts|test)/",
    pathNot: `^(${[layer, "shared/base", ...below].join("|")})/`,
  },
}));

module.exports = {
  forbidden: [
    ...layerRules,
    {
      name: "mathematics-knows-no-cells-warnings-or-limits",
      severity: "error",
      from: { path: `^(${mathematics.join("|")})/` },
      to: { path: "^shared/base/(cells|input-error|limits|report|wording)" },
    },
    {
      name: "no-model-imports-another",
      severity: "error",
      from: { path: "^shared/models/([^/]+)/" },
      to: { path: "^shared/models/", pathNot: "^shared/models/$1/" },
    },
    {
      // What families share lives in bonds/. The folders left out stand above the families.
      name: "no-family-imports-another",
      severity: "error",
      from: {
        path: "^shared/analyses/([^/]+)/",
        pathNot: "^shared/analyses/(books|cds|curves|models|relative-value)/",
      },
      to: { path: "^shared/analyses/", pathNot: "^shared/analyses/($1|bonds)/" },
    },
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    {
      name: "no-cycles-between-folders",
      severity: "error",
      scope: "folder",
      from: {},
      to: { circular: true },
    },
    { name: "no-unresolved", severity: "error", from: {}, to: { couldNotResolve: true } },
    {
      name: "no-node-modules-in-the-browser",
      severity: "error",
      from: { path: "^(shared|client|library|addin)/" },
      to: { dependencyTypes: ["core"] },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "default"],
    },
  },
};
