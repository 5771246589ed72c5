appId: app.themestudio.desktop
directories:
  output: release
  buildResources: resources
files:
  - dist/{main,preload,renderer}/**
  - resources/**
# Native modules load from real files, and the starters and fonts are opened like any theme's.
asarUnpack:
  - '**/*.node'
  - resources/starters/**
  - dist/renderer/fonts/**
# Both native packages ship prebuilt.
npmRebuild: false
fileAssociations:
  - ext: i99theme
    name: Car theme
    mimeType: application/x-i99theme
linux:
  category: Graphics
  target: AppImage
mac:
  category: public.app-category.graphics-design
  target: dmg
win:
  target: nsis
