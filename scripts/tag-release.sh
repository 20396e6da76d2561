#!/usr/bin/env bash
# Tags HEAD with package.json's version, moves the major tag (v1) there, and prints the version's tag.
set -euo pipefail
tag=v$(node -p 'require("./package.json").version')
# Atomic, so that the major tag stays put when the version's tag is taken.
git push --quiet --atomic origin "HEAD:refs/tags/$tag" "+HEAD:refs/tags/${tag%%.*}"
echo "$tag"
