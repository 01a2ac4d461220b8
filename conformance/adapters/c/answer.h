/* Puts a scan into the protocol's words. It assumes nothing of how a parser words its messages. */
#include "scan.h"

#define MOST_HINTS 4096

/* What a second scan, with messages on, learnt of a call that the real one makes in silence. */
struct hint {
  int optind_after;
  const char *kind;
};

/* A list that is written while others are. */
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

/* C tells the kinds apart only in its messages. Words that leave any doubt give "error". */
static const char *kind_of(const char *message) {
  if (strstr(message, " is ambiguous")) return "ambiguous-option";
  if (strstr(message, "requires an argument")) return "missing-argument";
  if (strstr(message, "n't allow an argument") || strstr(message, "not take an argument"))
    return "unexpected-argument";
  if (strstr(message, "unrecognized option") || strstr(message, "invalid option -- '"))
    return "unknown-option";
  return *message ? "error" : NULL;
}

/* A leading colon is put behind DEL rather than dropped, since getopt_long_only notices it. */
static void gather_hints(struct scan *scan, struct hint *hints) {
  const char *given = scan->optstring;
  int prefix = *given == '+' || *given == '-';
  if (given[prefix] == ':' && asprintf(&scan->optstring, "%.*s\177%s", prefix, given, given + prefix) < 0)
    return;
  if (parser.glc_opterr) *parser.glc_opterr = 1;
  while (call(scan) && scan->call_count < MOST_HINTS)
    hints[scan->call_count] = (struct hint){*parser.glc_optind, kind_of(scan->message)};
}

static const struct glc_row *row_of(const struct scan *s) {
  return s->longindex >= 0 && s->longindex < s->row_count ? &s->rows[s->longindex] : NULL;
}

/* Null if the call succeeded, which may return ? too. */
static const char *error_in(const struct scan *s, const struct hint *hints) {
  const struct hint *hint = &hints[s->call_count < MOST_HINTS ? s->call_count : 0];
  const struct glc_row *row = row_of(s);
  if (s->ret != '?' && s->ret != ':') return NULL;
  if (s->message[0]) return kind_of(s->message);
  if (hint->kind && hint->optind_after == *parser.glc_optind) return hint->kind;
  if (row) return row->glc_val == s->ret && !row->glc_flag ? NULL : "error";
  return s->ret == '?' && strchr(s->optstring, '?') ? NULL : "error";
}

/* Some parsers leave optarg as it was after an option that takes none. */
static const char *value_in(const struct scan *s) {
  const struct glc_row *row = row_of(s);
  const char *letter = strchr(s->optstring + (*s->optstring == '+' || *s->optstring == '-'), s->ret);
  int takes_one = row ? row->glc_has_arg : letter && *letter && letter[1] == ':';
  return takes_one || *parser.glc_optarg != s->optarg_before ? *parser.glc_optarg : NULL;
}

static void write_option(FILE *out, const struct scan *s) {
  const struct glc_row *row = row_of(s);
  fputs(row ? "{\"option\":\"--" : "{\"option\":\"-", out);
  write_escaped(out, row ? row->glc_name : (char[]){(char)s->ret, 0});
  fputs("\",\"value\":", out);
  write_string(out, value_in(s));
  fputc('}', out);
}

static void write_call(FILE *out, const struct scan *s) {
  write_int(out, "{\"ret\":", s->ret);
  fprintf(out, ",\"optind\":%d,\"optarg\":", *parser.glc_optind);
  write_string(out, *parser.glc_optarg);
  write_int(out, ",\"optopt\":", parser.glc_optopt ? *parser.glc_optopt : 0);
  if (s->longindex != UNWRITTEN) fprintf(out, ",\"longindex\":%d", s->longindex);
  if (s->flag != UNWRITTEN) write_int(out, ",\"flag\":", s->flag);
  if (s->message[0]) fputs(",\"stderr\":", out), write_string(out, s->message);
  fputc('}', out);
}

/* Writes the members of the answer that follow its seq. */
static void write_answer(FILE *out, struct scan *s, const struct hint *hints, int wants_trace) {
  struct list options = {0}, operands = {0}, errors = {0}, calls = {0}, words = {0};
  while (call(s)) {
    const char *error = error_in(s, hints), *argument = *parser.glc_optarg;
    if (error) write_string(next_item(&errors), error);
    else if (s->ret == 1 && !row_of(s) && argument) write_string(next_item(&operands), argument);
    else if (s->ret != -1 || row_of(s)) write_option(next_item(&options), s);
    write_call(next_item(&calls), s);
  }
  if (s->ret != -1) {
    fprintf(out, ",\"error\":\"the parser did not return -1 within %d calls\"", s->call_count);
    return;
  }
  for (int index = 0; index < s->argc; index++) {
    const char *word = s->argv[index] ? s->argv[index] : "(null)";
    write_string(next_item(&words), word);
    if (index >= *parser.glc_optind) write_string(next_item(&operands), word);
  }
  write_list(out, ",\"outcome\":{\"options\":", &options);
  write_list(out, ",\"operands\":", &operands);
  write_list(out, ",\"errors\":", &errors);
  if (wants_trace) write_list(out, "},\"trace\":{\"calls\":", &calls), write_list(out, ",\"argv\":", &words);
  fputc('}', out);
}
