#!/usr/bin/env bash
# The adapter for bash's built-in getopts. jq turns each request into a call of `answer`.

# Appends a JSON string to the variable that $1 names.
append() {
  local text=${2//\\/\\\\}
  text=${text//\"/\\\"}
  while [[ $text =~ [$'\x01'-$'\x1f'] ]]; do
    printf -v escape '\\u%04x' "'${BASH_REMATCH[0]}"
    text=${text//"${BASH_REMATCH[0]}"/"$escape"}
  done
  printf -v "$1" '%s"%s"' "${!1}" "$text"
}

answer() {
  local seq=$1 optstring=$2 letter word options='' operands='' errors='' OPTIND=1 OPTARG
  shift 2
  while getopts ":$optstring" letter; do
    if [[ $letter == : ]]; then
      errors+=',"missing-argument"'
    elif [[ $letter == \? && -n ${OPTARG+set} ]]; then
      errors+=',"unknown-option"'
    else
      options+=',{"option":' && append options "-$letter" && options+=',"value":'
      if [[ $optstring == *"$letter":* && -n ${OPTARG+set} ]]; then append options "$OPTARG"; else options+=null; fi
      options+='}'
    fi
  done
  for word in "${@:OPTIND}"; do operands+=, && append operands "$word"; done
  printf '{"seq":%s,"outcome":{"options":[%s],"operands":[%s],"errors":[%s]}}\n' \
    "$seq" "${options#,}" "${operands#,}" "${errors#,}"
}

printf '{"protocol":1,"name":"bash getopts","version":"%s","dialects":["gnu"],"level":"outcome",%s}\n' \
  "${BASH_VERSION%%(*}" \
  '"functions":["getopt"],"features":["stop-order","sequence","recovery"],"lacks":["permutation"]'
jq --unbuffered --join-output '
  (.options | map(.option[1:] + if .argument == "none" then "" else ":" end) | join("")) as $optstring
  | @sh "answer \(.seq) \($optstring) \(.argv[1:])", "\u0000"' |
  while IFS= read -r -d '' call; do eval "$call"; done
