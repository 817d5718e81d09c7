appId: app.planbound.desktop
productName: Planbound
artifactName: Planbound-${version}-${os}-${arch}.${ext}
directories:
  buildResources: resources
  output: release
icon: resources/icon.png
publish: null

# The bundles hold their dependencies, so there is nothing to copy from node_modules or to rebuild.
npmRebuild: false
files:
  - dist/{desktop,renderer,solver}/**
  - dist/THIRD-PARTY.txt
  - resources/icon.png
  - resources/samples/**
  - '!node_modules/**'
# The solver starts threads, and loads WebAssembly and machine code, from real files.
asarUnpack:
  - dist/solver/**
  - dist/THIRD-PARTY.txt

fileAssociations:
  - ext: planbound
    name: Planbound project
    description: Planbound project
    mimeType: application/x-planbound
    role: Editor

# wasmTrapHandlers stays on, as it is by default, for speed.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Flipping a fuse breaks the signature that Apple silicon insists on.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

# Native HiGHS goes beside the solver on the systems that it is built for.
mac:
  target: dmg
  category: public.app-category.business
  extraResources:
    - from: node_modules/highs-addon/prebuilds/highs_addon-darwin-${arch}
      to: app.asar.unpacked/dist/solver

linux:
  target: [AppImage, deb]
  category: Office
  maintainer: Planbound
  extraResources:
    - from: node_modules/highs-addon/prebuilds/highs_addon-linux-${arch}
      to: app.asar.unpacked/dist/solver
