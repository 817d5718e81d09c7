appId: app.planbound.desktop
productName: Planbound
directories:
  buildResources: resources
  output: release
# The bundles hold their dependencies, so there is nothing to copy from node_modules or to rebuild.
npmRebuild: false
files:
  - dist/**
  - resources/icon.png
  - resources/samples/**
  - '!node_modules/**'
# The solver starts threads and reads its WebAssembly from real files.
asarUnpack:
  - dist/app/**
linux:
  category: Office
