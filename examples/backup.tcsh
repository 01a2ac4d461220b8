#!/bin/tcsh -f
# getopt from tcsh:  backup.tcsh -v --output 'my dir' one two

# tcsh loses the status of a command inside eval, so the result is stored first.
set parsed = (`getopt -s tcsh -n backup -o vo: -l verbose,output: -- $argv:q`)
if ($status != 0) exit 2
eval set argv = \($parsed:q\)

while ($1:q != --)
  switch ($1:q)
    case -v:
    case --verbose:
      echo verbose
      breaksw
    case -o:
    case --output:
      shift
      echo to: $1:q
      breaksw
  endsw
  shift
end
shift

foreach file ($argv:q)
  echo file: $file:q
end
