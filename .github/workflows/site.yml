# Builds the web site and publishes it on GitHub Pages. docs/publishing.md has the steps and the variable SITE_OPTIONS.
name: Publish the site

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: site

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: write # for the branch that holds the copies for Colab
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: .ci/build-site _site
        env:
          REPOSITORY: ${{ github.server_url }}/${{ github.repository }}/tree/${{ github.sha }}
          SITE_OPTIONS: ${{ vars.SITE_OPTIONS }}
      - run: .ci/push-colab-copies _site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: _site

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
