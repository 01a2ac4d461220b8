export const HELP = `usage: getopt [options] -o <optstring> [options] [--] <parameters>
       getopt [options] [--] <optstring> <parameters>
       getopt <optstring> <parameters>

Parses a shell script's command line (the parameters), and prints it in a form
that is easy to loop over: each option separately, then --, then the operands.
The last form above is the traditional one, and does not quote its output.

  -o, --options <optstring>  the script's short options, such as af:c::
  -l, --longoptions <names>  the script's long options, such as all,file:,color::
  -n, --name <name>          the program name for error messages
  -a, --alternative          also accept long options that start with one dash
  -q, --quiet                do not print errors about the parameters
  -Q, --quiet-output         do not print the parsed parameters
  -s, --shell <shell>        quote the output for sh, bash, csh or tcsh
  -u, --unquoted             do not quote the output
  -U, --unknown              keep unknown options in the output, and print no error
  -T, --test                 exit with status 4, to show that long options work
  -h, --help                 show this help and exit
  -V, --version              show the version and exit

In -o and -l, one colon after an option means that it requires an argument, and
two colons mean that its argument is optional.

Example:
  parsed=$(getopt -o vf: -l verbose,file: -- "$@") || exit 2
  eval set -- "$parsed"

For details, run: man getopt-long
`;
