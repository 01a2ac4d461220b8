/* A parser that keeps its state in a struct. reentrant_shim.c puts it before the runner. */
#include <stdio.h>
#include <string.h>

struct scan {
  int index, position, letter, is_quiet;
  char *argument;
};

static int refuse(const struct scan *s, const char *program, const char *letters, const char *problem) {
  if (!s->is_quiet && *letters != ':') fprintf(stderr, "%s: %s: %c\n", program, problem, s->letter);
  return '?';
}

int next_option(struct scan *s, int argc, char *const argv[], const char *letters) {
  if (s->position == 0) {
    if (s->index >= argc || argv[s->index][0] != '-' || !argv[s->index][1]) return -1;
    if (strcmp(argv[s->index], "--") == 0) return s->index++, -1;
    s->position = 1;
  }
  char *rest = argv[s->index] + ++s->position;
  const char *declared = (s->letter = rest[-1]) == ':' ? NULL : strchr(letters, s->letter);
  int takes_one = declared && declared[1] == ':';
  if (!*rest || takes_one) s->index++, s->position = 0;
  if (!declared) return refuse(s, argv[0], letters, "unknown option");
  if (takes_one && !*rest && s->index >= argc) {
    refuse(s, argv[0], letters, "missing argument");
    return *letters == ':' ? ':' : '?';
  }
  s->argument = !takes_one ? NULL : *rest ? rest : argv[s->index++];
  return s->letter;
}
