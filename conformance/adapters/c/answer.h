/* Writes a scan as an answer of the protocol. It works however the parser words its messages. */
#include "scan.h"

#define MAX_HINTS 4096

/* A silent scan, or one with a null longindex, does not show everything about a call. A hint holds
   the missing facts, from an earlier scan of the same input with messages and longindex enabled. */
struct hint {
  int optind_after;
  int longindex;
  const char *kind;
};

/* This collects the items of a JSON array, so that several arrays can be built at once. */
struct list {
  FILE *out;
  char *text;
  size_t size;
};

static FILE *next_item(struct list *list) {
  if (list->out) fputc(',', list->out);
  else list->out = open_memstream(&list->text, &list->size);
  return list->out;
}

static void write_list(FILE *out, const char *before, struct list *list) {
  if (list->out) fclose(list->out);
  fprintf(out, "%s[%s]", before, list->out ? list->text : "");
}

static void write_int(FILE *out, const char *before, int value) {
  fputs(before, out);
  if (value >= 32 && value <= 126) write_string(out, (char[]){(char)value, 0});
  else fprintf(out, "%d", value);
}

/* C distinguishes the kinds of error only in its messages. An unfamiliar message gives "error". */
static const char *kind_of(const char *message) {
  if (strstr(message, " is ambiguous")) return "ambiguous-option";
  if (strstr(message, "requires an argument")) return "missing-argument";
  if (strstr(message, "n't allow an argument") || strstr(message, "not take an argument"))
    return "unexpected-argument";
  if (strstr(message, "unrecognized option") || strstr(message, "invalid option -- '"))
    return "unknown-option";
  return *message ? "error" : NULL;
}

static void gather_hints(struct scan *scan, struct hint *hints) {
  while (call_parser(scan) && scan->call_count < MAX_HINTS)
    hints[scan->call_count] = (struct hint){*parser.glc_optind, scan->longindex, kind_of(scan->message)};
}

static const struct glc_entry *entry_of(const struct scan *scan) {
  return scan->longindex >= 0 && scan->longindex < scan->given.entry_count ? &scan->given.entries[scan->longindex] : NULL;
}

/* Returns the kind of error, or NULL if the call succeeded. A valid option may also return '?'. */
static const char *error_in(const struct scan *scan, const struct hint *hint) {
  const struct glc_entry *entry = entry_of(scan);
  if (scan->ret != '?' && scan->ret != ':') return NULL;
  if (scan->message[0]) return kind_of(scan->message);
  if (hint->kind && hint->optind_after == *parser.glc_optind) return hint->kind;
  if (entry) return entry->glc_val == scan->ret && !entry->glc_flag ? NULL : "error";
  return scan->ret == '?' && strchr(scan->given.optstring, '?') ? NULL : "error";
}

/* Some parsers leave optarg as it was after an option that takes none. */
static const char *value_in(const struct scan *scan) {
  const struct glc_entry *entry = entry_of(scan);
  const char *optstring = scan->given.optstring;
  const char *letter = strchr(optstring + (*optstring == '+' || *optstring == '-'), scan->ret);
  int takes_one = entry ? entry->glc_has_arg : letter && *letter && letter[1] == ':';
  return takes_one || *parser.glc_optarg != scan->optarg_before ? *parser.glc_optarg : NULL;
}

static void write_option(FILE *out, const struct scan *scan) {
  const struct glc_entry *entry = entry_of(scan);
  fputs(entry ? "{\"option\":\"--" : "{\"option\":\"-", out);
  write_escaped(out, entry ? entry->glc_name : (char[]){(char)scan->ret, 0});
  fputs("\",\"value\":", out);
  write_string(out, value_in(scan));
  fputc('}', out);
}

static void write_call(FILE *out, const struct scan *scan) {
  write_int(out, "{\"ret\":", scan->ret);
  fprintf(out, ",\"optind\":%d,\"optarg\":", *parser.glc_optind);
  write_string(out, *parser.glc_optarg);
  write_int(out, ",\"optopt\":", parser.glc_optopt ? *parser.glc_optopt : 0);
  if (scan->longindex != UNWRITTEN && !uses_pattern[NULL_LONGINDEX]) fprintf(out, ",\"longindex\":%d", scan->longindex);
  if (scan->flag != UNWRITTEN) write_int(out, ",\"flag\":", scan->flag);
  if (scan->message[0]) {
    fputs(",\"stderr\":", out);
    write_string(out, scan->message);
  }
  fputc('}', out);
}

/* Writes the members of the answer that follow its seq. */
static void write_answer(FILE *out, struct scan *scan, const struct hint *hints, const char *level) {
  struct list options = {0};
  struct list operands = {0};
  struct list errors = {0};
  struct list calls = {0};
  struct list words = {0};
  struct list broken_patterns = {0};
  while (call_parser(scan)) {
    const struct hint *hint = &hints[scan->call_count < MAX_HINTS ? scan->call_count : 0];
    if (uses_pattern[NULL_LONGINDEX]) scan->longindex = hint->optind_after ? hint->longindex : UNWRITTEN;
    const char *error = error_in(scan, hint);
    const char *argument = *parser.glc_optarg;
    /* The kind comes from the message, whose text counts only at the messages level. */
    if (error) write_string(next_item(&errors), strcmp(level, "messages") == 0 ? error : "error");
    else if (scan->ret == 1 && !entry_of(scan) && argument) write_string(next_item(&operands), argument);
    else if (scan->ret != -1 || entry_of(scan)) write_option(next_item(&options), scan);
    write_call(next_item(&calls), scan);
  }
  if (scan->ret != -1) {
    fprintf(out, ",\"kind\":\"endless\",\"error\":\"the parser did not return -1 within %d calls\"", scan->call_count);
    return;
  }
  for (int index = 0; index < scan->given.argc; index++) {
    const char *word = scan->given.argv[index] ? scan->given.argv[index] : "(null)";
    write_string(next_item(&words), word);
    if (index >= *parser.glc_optind) write_string(next_item(&operands), word);
  }
  for (int pattern = 0; pattern < PATTERN_COUNT; pattern++)
    if (uses_pattern[pattern] && breaks_pattern[pattern]) write_string(next_item(&broken_patterns), pattern_names[pattern]);
  if (broken_patterns.out) write_list(out, ",\"letDown\":", &broken_patterns);
  if (uses_pattern[FIRST_VALUES] && breaks_pattern[FIRST_VALUES])
    fprintf(out, ",\"initialValues\":{\"optind\":%d,\"opterr\":%d}", scan->initial_optind, scan->initial_opterr);
  write_list(out, ",\"outcome\":{\"options\":", &options);
  write_list(out, ",\"operands\":", &operands);
  write_list(out, ",\"errors\":", &errors);
  if (strcmp(level, "outcome") != 0) {
    write_list(out, "},\"trace\":{\"calls\":", &calls);
    write_list(out, ",\"argv\":", &words);
  }
  fputc('}', out);
}
