name: Checks

on:
  push:
    branches: [main]
  pull_request:
  # Home Assistant changes while this repository does not.
  schedule:
    - cron: "17 5 * * 4"
  workflow_call:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        script: [.ci/run, scripts/test-newest]
    timeout-minutes: 30
    # The scripts install Debian 12's packages, and the tests make network namespaces.
    container:
      image: node:20-bookworm
      options: --privileged --init
    steps:
      - uses: actions/checkout@v6
      - uses: astral-sh/setup-uv@v7
      - run: git config --global --add safe.directory "$PWD"
      - run: ${{ matrix.script }}

  hassfest:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: home-assistant/actions/hassfest@master

  hacs:
    runs-on: ubuntu-latest
    steps:
      - uses: hacs/action@main
        with:
          category: integration

  list-images:
    runs-on: ubuntu-latest
    outputs:
      images: ${{ steps.list.outputs.images }}
    steps:
      - uses: actions/checkout@v6
      - id: list
        run: echo "images=$(scripts/list-images | jq -Rnc '[inputs]')" >>"$GITHUB_OUTPUT"

  images:
    needs: list-images
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        image: ${{ fromJSON(needs.list-images.outputs.images) }}
    steps:
      - uses: actions/checkout@v6
      - uses: astral-sh/setup-uv@v7
        with:
          python-version: "3.14"
          activate-environment: true
      - run: uv pip sync simulator/ws28xx_sim/requirements-esphome.txt
      - run: scripts/build-image "$IMAGE" images
        env:
          IMAGE: ${{ matrix.image }}
      - uses: actions/upload-artifact@v7
        with:
          name: image-${{ matrix.image }}
          path: images
          if-no-files-found: error
