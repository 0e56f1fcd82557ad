# Run through `npm run package`, which first exports the app icon into .cache/app-icon.
appId: org.artstack.Artstack
productName: Artstack
copyright: Copyright © 2026 The Artstack authors
directories:
  output: release
  buildResources: .cache/app-icon
extraMetadata:
  main: dist/main.js
  # A deb must name a home page. Put the real one here before publishing.
  homepage: https://artstack.invalid
  desktopName: artstack.desktop
files:
  - dist
  - resources
  - LICENSE
  - THIRD_PARTY_NOTICES.md
  - "!dist/types"
  # Only sharp's WebAssembly build ships.
  - "!**/node_modules/@img/sharp-{linux,linuxmusl,darwin,win32,libvips,freebsd,webcontainers}-*/**"
asarUnpack:
  - node_modules/**
  - resources/**
  - dist/builtin-theme/**
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # There are no cookies, and on macOS their key is in the Keychain, which needs a real signature.
  enableCookieEncryption: false
  # Flipping a fuse breaks Electron's own signature, and Apple Silicon runs nothing without one. With
  # no certificate electron-builder signs nothing; with one, it signs again after this.
  resetAdHocDarwinSignature: true
linux:
  target: [AppImage, deb, tar.gz]
  executableName: artstack-studio
  icon: .cache/app-icon/icon.png
  category: Graphics
  maintainer: The Artstack authors
  synopsis: Theme studio for the icons of wxWidgets apps and Linux desktops
  syncDesktopName: true
  extraFiles:
    - { from: scripts/installer/artstack, to: bin/artstack }
  desktop:
    entry:
      Name: Artstack
      GenericName: Icon theme studio
      Keywords: icons;theme;wxWidgets;HiDPI;
deb:
  fpm: [scripts/installer/artstack=/usr/bin/artstack]
mac:
  target: dmg
  icon: .cache/app-icon/artstack.icns
  category: public.app-category.graphics-design
  extraResources:
    - { from: scripts/installer/artstack, to: bin/artstack }
win:
  target: nsis
  icon: .cache/app-icon/artstack.ico
  extraFiles:
    - { from: scripts/installer/artstack.cmd, to: bin/artstack.cmd }
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
