name: creditcells
services:
  api:
    project: .
    language: ts
    host: function
    # azd runs `npm run build` here and ships this folder as it is, so Azure runs the tested bundle.
    dist: dist/app
    remoteBuild: false
