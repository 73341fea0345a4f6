#!/bin/sh
# Usage: sh check.sh FILE RULESET
# Prints the results as JSON. Exit status: 0 if they came, whatever their verdicts; else curl's own.
exec curl --silent --show-error --fail-with-body \
    --header "Authorization: Bearer ${FAYING_TOKEN:-none}" \
    --form "file=@\"$1\"" \
    "${FAYING_URL:-http://127.0.0.1:8000}/v1/check?ruleset=$2&detail=summary"
