/* The adapter for popt. */
#define _GNU_SOURCE
#include <popt.h>
#include "c/json.h"

static int argument_of(const struct json *declared) {
  const char *argument = member(declared, "argument")->text;
  if (strcmp(argument, "none") == 0) return POPT_ARG_NONE;
  return POPT_ARG_STRING | (strcmp(argument, "optional") == 0 ? POPT_ARGFLAG_OPTIONAL : 0);
}

static const char *kind_of(int error) {
  if (error == -1) return "";
  if (error == POPT_ERROR_NOARG) return "\"missing-argument\"";
  return error == POPT_ERROR_UNWANTEDARG ? "\"unexpected-argument\"" : "\"unknown-option\"";
}

static void print_outcome(const struct json *request) {
  const struct json *options = member(request, "options");
  const struct json *words = member(request, "argv");
  struct poptOption table[length_of(options) + 1];
  const char *names[length_of(options) + 1];
  const char *argv[length_of(words) + 1];
  const char *operand;
  int count = 0;
  int argc = 0;
  int result;
  memset(table, 0, sizeof table);
  for (const struct json *each = options->first; each; each = each->next, count++) {
    const char *option = member(each, "option")->text;
    names[count] = option;
    if (option[2]) table[count].longName = option + 2;
    else table[count].shortName = option[1];
    table[count].argInfo = argument_of(each);
    table[count].val = count + 1;
  }
  for (const struct json *word = words->first; word; word = word->next) argv[argc++] = word->text;
  argv[argc] = NULL;

  int stops = strcmp(member(request, "order")->text, "stop") == 0;
  poptContext context = poptGetContext(NULL, argc, argv, table, stops ? POPT_CONTEXT_POSIXMEHARDER : 0);
  fputs("{\"options\":[", stdout);
  for (int found = 0; (result = poptGetNextOpt(context)) > 0; found++) {
    char *value = poptGetOptArg(context);
    printf("%s{\"option\":", found ? "," : "");
    write_string(stdout, names[result - 1]);
    fputs(",\"value\":", stdout);
    write_string(stdout, value);
    putchar('}');
    free(value);
  }
  fputs("],\"operands\":[", stdout);
  for (int found = 0; (operand = poptGetArg(context)); found++) {
    if (found) putchar(',');
    write_string(stdout, operand);
  }
  printf("],\"errors\":[%s]}", kind_of(result));
  poptFreeContext(context);
}

int main(void) {
  char *line = NULL;
  size_t capacity = 0;
  puts("{\"protocol\":1,\"name\":\"popt\",\"dialects\":[\"gnu\"],\"level\":\"outcome\","
       "\"functions\":[\"getopt\",\"getopt_long\"],\"lacks\":[\"abbreviations\"],"
       "\"features\":[\"optional-argument\",\"stop-order\",\"sequence\"]}");
  while (fflush(stdout) == 0 && getline(&line, &capacity, stdin) > 0) {
    char *cursor = line;
    struct json *request = read_json(&cursor);
    printf("{\"seq\":%d,\"outcome\":", member(request, "seq")->number);
    print_outcome(request);
    puts("}");
    free_json(request);
  }
  return 0;
}
