# Publishes the chapters chosen in .hullbook.ini, with only the released solutions, and with
# the editor and compiler that check answers in a browser.
# First choose Settings > Pages > Source > GitHub Actions in the repository.
name: Publish the site

on:
  push:
    branches: [main, master]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-24.04
    container: debian:12 # the site is tested with this release's Sphinx
    timeout-minutes: 90
    steps:
      - run: apt-get update -q && apt-get install -y -q git ca-certificates python3
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: ./course publish --yes
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/published

  deploy:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
