/* Puts a scan into the protocol's words. It assumes nothing of how a parser words its messages. */
#include "scan.h"

#define MOST_HINTS 4096

/* What a scan by a plain caller, with messages on, learnt of a call that the real one cannot. */
struct hint {
  int optind_after, longindex;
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

static void gather_hints(struct scan *scan, struct hint *hints) {
  while (call(scan) && scan->call_count < MOST_HINTS)
    hints[scan->call_count] = (struct hint){*parser.glc_optind, scan->longindex, kind_of(scan->message)};
}

static const struct glc_row *row_of(const struct scan *s) {
  return s->longindex >= 0 && s->longindex < s->given.row_count ? &s->given.rows[s->longindex] : NULL;
}

/* Null if the call succeeded, which may return ? too. */
static const char *error_in(const struct scan *s, const struct hint *hint) {
  const struct glc_row *row = row_of(s);
  if (s->ret != '?' && s->ret != ':') return NULL;
  if (s->message[0]) return kind_of(s->message);
  if (hint->kind && hint->optind_after == *parser.glc_optind) return hint->kind;
  if (row) return row->glc_val == s->ret && !row->glc_flag ? NULL : "error";
  return s->ret == '?' && strchr(s->given.optstring, '?') ? NULL : "error";
}

/* Some parsers leave optarg as it was after an option that takes none. */
static const char *value_in(const struct scan *s) {
  const struct glc_row *row = row_of(s);
  const char *optstring = s->given.optstring;
  const char *letter = strchr(optstring + (*optstring == '+' || *optstring == '-'), s->ret);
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
  if (s->longindex != UNWRITTEN && !has_habit[NULL_LONGINDEX]) fprintf(out, ",\"longindex\":%d", s->longindex);
  if (s->flag != UNWRITTEN) write_int(out, ",\"flag\":", s->flag);
  if (s->message[0]) fputs(",\"stderr\":", out), write_string(out, s->message);
  fputc('}', out);
}

/* Writes the members of the answer that follow its seq. */
static void write_answer(FILE *out, struct scan *s, const struct hint *hints, const char *level) {
  struct list options = {0}, operands = {0}, errors = {0}, calls = {0}, words = {0}, let_down = {0};
  while (call(s)) {
    const struct hint *hint = &hints[s->call_count < MOST_HINTS ? s->call_count : 0];
    if (has_habit[NULL_LONGINDEX]) s->longindex = hint->optind_after ? hint->longindex : UNWRITTEN;
    const char *error = error_in(s, hint), *argument = *parser.glc_optarg;
    /* The kind comes from the message, whose words count only at that level. */
    if (error) write_string(next_item(&errors), strcmp(level, "messages") == 0 ? error : "error");
    else if (s->ret == 1 && !row_of(s) && argument) write_string(next_item(&operands), argument);
    else if (s->ret != -1 || row_of(s)) write_option(next_item(&options), s);
    write_call(next_item(&calls), s);
  }
  if (s->ret != -1) {
    fprintf(out, ",\"kind\":\"endless\",\"error\":\"the parser did not return -1 within %d calls\"", s->call_count);
    return;
  }
  for (int index = 0; index < s->given.argc; index++) {
    const char *word = s->given.argv[index] ? s->given.argv[index] : "(null)";
    write_string(next_item(&words), word);
    if (index >= *parser.glc_optind) write_string(next_item(&operands), word);
  }
  for (int habit = 0; habit < HABIT_COUNT; habit++)
    if (has_habit[habit] && is_let_down[habit]) write_string(next_item(&let_down), habit_names[habit]);
  if (let_down.out) write_list(out, ",\"letDown\":", &let_down);
  write_list(out, ",\"outcome\":{\"options\":", &options);
  write_list(out, ",\"operands\":", &operands);
  write_list(out, ",\"errors\":", &errors);
  if (strcmp(level, "outcome") != 0)
    write_list(out, "},\"trace\":{\"calls\":", &calls), write_list(out, ",\"argv\":", &words);
  fputc('}', out);
}
