export const HELP = `usage: getopt <optstring> <parameters>
       getopt [options] [--] <optstring> <parameters>
       getopt [options] -o <optstring> [options] [--] <parameters>

Puts a script's options in a fixed form, ready for: eval set -- "$parsed"

  -a, --alternative          also accept long options after a single dash
  -h, --help                 show this help and exit
  -l, --longoptions <names>  the script's long options, such as all,file:,color::
  -n, --name <name>          the name that starts each message
  -o, --options <optstring>  the script's short options, such as af:c::
  -q, --quiet                print no messages about the parameters
  -Q, --quiet-output         print no result
  -s, --shell <shell>        quote for sh, bash, csh or tcsh
  -T, --test                 print nothing and exit with status 4
  -u, --unquoted             leave the result unquoted
  -U, --unknown              keep unknown options in the result, without a message
  -V, --version              show the version and exit

The manual page is getopt-long(1).
`;
