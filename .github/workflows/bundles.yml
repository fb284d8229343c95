# Builds the zip and a bundle for each system from Eclipse Temurin, and tries each on its own system.
# A tag such as v1.1.0 also puts them in a draft release.
name: Bundles
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  jar:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Point new projects' workflows at this release
        if: github.ref_type == 'tag' && !github.event.repository.private
        run: |
          url="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$GITHUB_REF_NAME/pilebook.zip"
          sed -i "s#vars\.PILEBOOK_URL#(& || '$url')#" src/main/resources/io/pilebook/starters/workflow.yml
      - run: mvn --batch-mode --no-transfer-progress verify
      - run: mv target/pilebook-*.zip target/pilebook.zip
      - uses: actions/upload-artifact@v4
        with:
          name: jar
          path: target/pilebook.jar
      - uses: actions/upload-artifact@v4
        with:
          name: download-zip
          path: target/pilebook.zip

  bundle:
    needs: jar
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, name: pilebook-windows-x64 }
          - { os: macos-latest, name: pilebook-macos-arm64 }
          - { os: ubuntu-latest, name: pilebook-linux-x64 }
    runs-on: ${{ matrix.os }}
    env:
      NAME: ${{ matrix.name }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          check-latest: true
      - uses: actions/download-artifact@v4
        with:
          name: jar
          path: target
      - run: java src/tools/Bundle.java "target/$NAME"
        shell: bash
      - name: Try and pack it
        if: runner.os == 'Windows'
        shell: cmd
        run: |
          call .ci\try-bundle.cmd target\%NAME% || exit /b 1
          jar --create --no-manifest --file %NAME%.zip -C target %NAME%
      - name: Try and pack it
        if: runner.os != 'Windows'
        # Only tar keeps the programs executable.
        run: |
          bash .ci/try-bundle "target/$NAME"
          tar -czf "$NAME.tar.gz" -C target "$NAME"
      - uses: actions/upload-artifact@v4
        with:
          name: download-${{ matrix.name }}
          path: ${{ matrix.name }}.*
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: bundle
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: download-*
          merge-multiple: true
      - run: |
          sha256sum pilebook* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes pilebook* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
