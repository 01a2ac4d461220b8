# The installed getopt. The build puts getopt.sh before this, and the TypeScript command after it.
#
# shellcheck shell=sh

# Whether sh would take longer than Node takes to start. A step is about the work for one letter.
is_long() {
	_text=$*
	_steps=$((${#_text} / 10))
	[ "$_steps" -gt 500 ] && return
	_own_words=${_text%% -- *}
	_search=$((${#_own_words} / 100))
	case $_own_words in *csh*) _steps=${#_text} ;; esac
	for _word; do
		case $_word in
		--*) _steps=$((_steps + _search + 2)) ;;
		-*) _steps=$((_steps + _search + ${#_word})) ;;
		*) _steps=$((_steps + 1)) ;;
		esac
	done
	[ "$_steps" -gt 500 ]
}

# Whether an option is not ASCII. The TypeScript reads those as characters, and sh as bytes.
has_wide_option() {
	_needs_trial=''
	for _word; do
		case $_word in
		--*) case ${_word%%=*} in *[!\ -~]*) return 0 ;; esac ;;
		-*[!\ -~]*) _needs_trial=yes ;;
		esac
	done
	# Only a trial can tell -é from -fcafé.
	[ "$_needs_trial" ] || return 1
	_trial=$(getopt "$@" 2>/dev/null) || return 0
	case $_trial in '' | *\ -[!\ -~]*) return 0 ;; *) return 1 ;; esac
}

export LC_ALL=C
if { is_long "$@" || has_wide_option "$@"; } && command -v node >/dev/null; then
	# These are meant for other Node programs.
	unset NODE_OPTIONS NODE_EXTRA_CA_CERTS NODE_USE_SYSTEM_CA NODE_DEBUG NODE_DEBUG_NATIVE
	unset NODE_V8_COVERAGE NODE_COMPILE_CACHE NODE_CHANNEL_FD NODE_ICU_DATA OPENSSL_CONF
	unset NODE_PRESERVE_SYMLINKS NODE_PRESERVE_SYMLINKS_MAIN
	# Node would open a closed stream for writing.
	true 9>&2 || exec 2</dev/null
	true 2>/dev/null 9>&1 || exec 1</dev/null
	# Node acts on some words wherever they stand among its arguments, and a pipe carries any bytes.
	printf '%s\0' "$@" | GETOPT_LONG_PIPED=1 node -- "$0"
	exit
fi
# Quoted, since a star and a slash would end the comment that hides this code from Node.
_getopt_name=${0##*'/'}
getopt "$@"
exit
