# Fails when a design has an error or is N.G, and keeps the reports as an artifact.
# It needs the address of the Pilebook zip, and is skipped while it has none. Give one on GitHub
# under Settings > Secrets and variables > Actions > Variables, with the name PILEBOOK_URL.
# Pilebook zip의 주소가 없으면 검토를 건너뜁니다. 주소는 위 메뉴의 PILEBOOK_URL 변수에 넣습니다.
name: Pilebook
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    if: ${{ vars.PILEBOOK_URL != '' }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The reports list their commits.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Install Pilebook
        env:
          PILEBOOK_URL: ${{ vars.PILEBOOK_URL }}
        run: |
          cd "$RUNNER_TEMP"
          curl --fail --location --output pilebook.zip "$PILEBOOK_URL"
          unzip -q pilebook.zip
          echo "$PWD"/pilebook*/ >> "$GITHUB_PATH"
      - run: pilebook build --strict
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: site
          path: site
