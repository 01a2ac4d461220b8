#!/bin/sh
':' //; unset NODE_OPTIONS NODE_EXTRA_CA_CERTS NODE_USE_SYSTEM_CA NODE_DEBUG NODE_DEBUG_NATIVE
':' //; unset NODE_V8_COVERAGE NODE_COMPILE_CACHE NODE_CHANNEL_FD NODE_ICU_DATA OPENSSL_CONF
':' //; unset NODE_PRESERVE_SYMLINKS NODE_PRESERVE_SYMLINKS_MAIN
':' //; true 9>&2 || exec 2</dev/null; true 2>/dev/null 9>&1 || exec 1</dev/null
':' //; exec node -- "$0" "$@"

# To sh, the lines above are commands; to Node, strings and comments. They drop the settings meant
# for other Node programs, keep a closed stream unwritable where Node would reopen it, and put `--`
# first so that Node takes no argument for its own. The build adds the program below them.
