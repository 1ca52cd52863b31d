// Imports point one way: addin, functions → client → catalog → tables, models → bonds → numerics.
const mayImport = {
  "shared/numerics": [],
  "shared/bonds": ["shared/numerics"],
  "shared/models": ["shared/bonds", "shared/numerics"],
  "shared/tables": ["shared/bonds", "shared/numerics"],
  "shared/catalog": ["shared/tables", "shared/models", "shared/bonds", "shared/numerics"],
  client: ["shared/catalog"],
  library: ["client", "shared/catalog", "shared/models", "shared/bonds", "shared/numerics"],
  functions: ["client", "shared/catalog"],
  addin: ["client", "shared/catalog"],
};

const layerRules = Object.entries(mayImport).map(([layer, below]) => ({
  name: `${layer.replace("/", "-")}-imports-downward`,
  severity: "error",
  from: { path: `^${layer}/` },
  to: {
    path: "^(shared|client|library|functions|addin|scripts|test)/",
    pathNot: `^(${[layer, ...below].join("|")})/`,
  },
}));

module.exports = {
  forbidden: [
    ...layerRules,
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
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
