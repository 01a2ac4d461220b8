/* A parser that keeps its state in a struct. reentrant_shim.c gives it getopt's interface. */
#include <stdio.h>
#include <string.h>

struct scan {
  int index;    /* The index of the current argument. */
  int position; /* The position within a group such as -abc, or 0 between arguments. */
  int option;
  char *argument;
  int is_quiet;
};

static void report(const struct scan *scan, const char *program, const char *optstring, const char *problem) {
  if (!scan->is_quiet && *optstring != ':') fprintf(stderr, "%s: %s: %c\n", program, problem, scan->option);
}

int next_option(struct scan *scan, int argc, char *const argv[], const char *optstring) {
  if (scan->position == 0) {
    if (scan->index >= argc || argv[scan->index][0] != '-' || !argv[scan->index][1]) return -1;
    if (strcmp(argv[scan->index], "--") == 0) {
      scan->index++;
      return -1;
    }
    scan->position = 1;
  }
  scan->option = argv[scan->index][scan->position];
  scan->position++;
  char *rest = argv[scan->index] + scan->position;
  const char *declared = scan->option == ':' ? NULL : strchr(optstring, scan->option);
  int takes_argument = declared && declared[1] == ':';
  if (!*rest || takes_argument) {
    scan->index++;
    scan->position = 0;
  }

  if (!declared) {
    report(scan, argv[0], optstring, "unknown option");
    return '?';
  }
  scan->argument = takes_argument ? rest : NULL;
  if (takes_argument && !*rest) {
    if (scan->index >= argc) {
      report(scan, argv[0], optstring, "missing argument");
      return *optstring == ':' ? ':' : '?';
    }
    scan->argument = argv[scan->index];
    scan->index++;
  }
  return scan->option;
}
