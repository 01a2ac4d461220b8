/* This file is included after a parser's code. Macros such as GLC_GETOPT and GLC_OPTIND give the
   parser's names, and the function GLC_BIND passes their addresses to the driver. The file must
   compile as C89 and as C++, and must not include a system header. */
#include "interface.h"

/* GLC_ANY converts a pointer to any parameter type, wherever that type has const. */
#ifdef __cplusplus
struct glc_any {
  const void *glc_pointer;
  explicit glc_any(const void *glc_given) : glc_pointer(glc_given) {}
  template <class glc_type> operator glc_type *() const { return (glc_type *)glc_pointer; }
};
#define GLC_ANY(pointer) glc_any(pointer)
extern "C" void GLC_BIND(struct glc_parser *);
#else
#define GLC_ANY(pointer) (void *)(pointer)
void GLC_BIND(struct glc_parser *);
#endif

#ifdef GLC_GETOPT
static int glc_call_getopt(int glc_n, char **glc_v, const char *glc_s, void *glc_t, int *glc_i) {
  (void)glc_t;
  (void)glc_i;
  return GLC_GETOPT(glc_n, GLC_ANY(glc_v), GLC_ANY(glc_s));
}
#endif

#define GLC_LONG(wrapper, function) \
  static int wrapper(int glc_n, char **glc_v, const char *glc_s, void *glc_t, int *glc_i) { \
    return function(glc_n, GLC_ANY(glc_v), GLC_ANY(glc_s), GLC_ANY(glc_t), glc_i); \
  }
#ifdef GLC_GETOPT_LONG
GLC_LONG(glc_call_long, GLC_GETOPT_LONG)
#endif
#ifdef GLC_GETOPT_LONG_ONLY
GLC_LONG(glc_call_long_only, GLC_GETOPT_LONG_ONLY)
#endif

#ifdef GLC_ENTRY
/* Copies the entries into zeroed memory, in the parser's own type. */
static void *glc_convert(const struct glc_entry *glc_from, void *glc_memory) {
  GLC_ENTRY *glc_to = GLC_ANY(glc_memory);
  for (; glc_from->glc_name; glc_from++, glc_to++) {
    glc_to->name = glc_from->glc_name;
    glc_to->has_arg = glc_from->glc_has_arg == 0   ? GLC_NO_ARGUMENT
                      : glc_from->glc_has_arg == 1 ? GLC_REQUIRED_ARGUMENT
                                                   : GLC_OPTIONAL_ARGUMENT;
    glc_to->flag = glc_from->glc_flag;
    glc_to->val = glc_from->glc_val;
  }
  return glc_memory;
}
#endif

void GLC_BIND(struct glc_parser *glc_s) {
  (void)glc_s;
#ifdef GLC_GETOPT
  glc_s->glc_getopt = glc_call_getopt;
#endif
#ifdef GLC_GETOPT_LONG
  glc_s->glc_getopt_long = glc_call_long;
#endif
#ifdef GLC_GETOPT_LONG_ONLY
  glc_s->glc_getopt_long_only = glc_call_long_only;
#endif
#ifdef GLC_ENTRY
  glc_s->glc_convert_longopts = glc_convert;
  glc_s->glc_entry_size = sizeof(GLC_ENTRY);
#endif
#ifdef GLC_OPTARG
  glc_s->glc_optarg = (char **)&GLC_OPTARG;
#endif
#ifdef GLC_OPTIND
  glc_s->glc_optind = &GLC_OPTIND;
#endif
#ifdef GLC_OPTERR
  glc_s->glc_opterr = &GLC_OPTERR;
#endif
#ifdef GLC_OPTOPT
  glc_s->glc_optopt = &GLC_OPTOPT;
#endif
#ifdef GLC_OPTRESET
  glc_s->glc_optreset = &GLC_OPTRESET;
#endif
}
