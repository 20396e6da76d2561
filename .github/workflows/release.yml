name: Release
on: workflow_dispatch
permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  release:
    needs: test
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Tag the version, move the major tag, and publish the tarball
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          tag=$(scripts/tag-release.sh)
          gh release create "$tag" "$(npm pack --silent)" --verify-tag --generate-notes
