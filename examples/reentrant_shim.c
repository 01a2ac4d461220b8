#include "reentrant_getopt.c"

char *optarg;
int optind = 1;
int opterr = 1;
int optopt;

int getopt(int argc, char *const argv[], const char *optstring) {
  static struct scan scan;
  scan.index = optind;
  scan.is_quiet = !opterr;
  int result = next_option(&scan, argc, argv, optstring);
  optind = scan.index;
  optarg = scan.argument;
  optopt = scan.option;
  return result;
}
