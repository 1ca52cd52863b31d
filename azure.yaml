name: creditcells
# An older azd does not pass its environment to the build, and would lose CREDITCELLS_PREFIX.
requiredVersions:
  azd: ">= 1.23.7"
services:
  api:
    project: .
    language: ts
    host: function
    # azd runs `npm run build` here and ships this folder as it is, so Azure runs the tested bundle.
    dist: dist/app
    remoteBuild: false
