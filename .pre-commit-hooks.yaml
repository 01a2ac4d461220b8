- id: getopt-lint
  name: getopt-compile --lint
  description: Reports shell scripts that will fail on a system without util-linux's getopt.
  language: node
  entry: getopt-compile --lint
  # A block in one file can serve calls in others, so the whole repository is checked.
  args: [.]
  pass_filenames: false
  types: [text]
