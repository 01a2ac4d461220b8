/* A minimal JSON reader and writer for the runner's requests, which are well formed and have no white space. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct json {
  char *key;          /* The name of a member of an object. */
  char *text;         /* The value of a string. */
  int number;         /* The value of an integer or a boolean. */
  struct json *first; /* The first item of an array or an object. */
  struct json *next;
};

/* Unescapes in place. The runner uses \u only for control characters. */
static char *read_string(char **cursor) {
  static const char names[] = "bfnrt";
  static const char meanings[] = "\b\f\n\r\t";
  char *start = *cursor + 1;
  char *in = start;
  char *out = start;
  while (*in != '"') {
    if (in[0] != '\\') {
      *out = in[0];
      in += 1;
    } else if (in[1] == 'u') {
      char digits[] = {in[2], in[3], in[4], in[5], 0};
      *out = (char)strtol(digits, NULL, 16);
      in += 6;
    } else {
      const char *name = strchr(names, in[1]);
      *out = name ? meanings[name - names] : in[1];
      in += 2;
    }
    out++;
  }
  *cursor = in + 1;
  *out = 0;
  return start;
}

static struct json *read_json(char **cursor) {
  struct json *value = calloc(1, sizeof *value);
  struct json **last = &value->first;
  char opener = **cursor;
  if (opener == '"') {
    value->text = read_string(cursor);
  } else if (opener == '[' || opener == '{') {
    for (++*cursor; **cursor != ']' && **cursor != '}'; last = &(*last)->next) {
      char *key = NULL;
      if (**cursor == ',') ++*cursor;
      if (opener == '{') {
        key = read_string(cursor);
        ++*cursor; /* Skip the colon. */
      }
      *last = read_json(cursor);
      (*last)->key = key;
    }
    ++*cursor;
  } else {
    value->number = opener == 't' ? 1 : atoi(*cursor);
    *cursor += strcspn(*cursor, ",]}");
  }
  return value;
}

static void free_json(struct json *value) {
  while (value) {
    struct json *next = value->next;
    free_json(value->first);
    free(value);
    value = next;
  }
}

/* A missing member reads as empty, null and zero. */
static const struct json *member(const struct json *object, const char *key) {
  static const struct json missing;
  for (const struct json *each = object->first; each; each = each->next)
    if (strcmp(each->key, key) == 0) return each;
  return &missing;
}

static int length_of(const struct json *array) {
  int length = 0;
  for (const struct json *each = array->first; each; each = each->next) length++;
  return length;
}

static void write_escaped(FILE *out, const char *text) {
  for (; *text; text++) {
    if (*text == '"' || *text == '\\' || (unsigned char)*text < ' ') fprintf(out, "\\u%04x", *text);
    else fputc(*text, out);
  }
}

static void write_string(FILE *out, const char *text) {
  if (!text) {
    fputs("null", out);
    return;
  }
  fputc('"', out);
  write_escaped(out, text);
  fputc('"', out);
}
