# Runs .ci/run on the two Debian releases that the scripts support, which bring QGIS 3.22 and 3.40.
# This workflow has not been run on GitHub yet.
name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  lint-and-test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        debian: [bookworm, trixie]
    container:
      image: debian:${{ matrix.debian }}
    env:
      LANG: C.UTF-8
    steps:
      - name: Install git, without which the checkout is only a download
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: .ci/run
