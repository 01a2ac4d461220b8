# getopt(1) in plain sh, with the output, messages and status of util-linux's.
#
# Source this file, or paste it into a script, and it defines the function getopt. It starts no
# program. All its other names begin with _g_, and no variable outlives a call.
# It is part of getopt-long, and yours to use under any licence, with no notice to keep.
#
# The caller's shell may have any options, IFS and locale, and they may be read-only. So nothing
# here is split or globbed outside a subshell, no command fails outside a condition, and the
# locale is left alone.
#
# shellcheck shell=sh

# The variables, without their prefix:
#
#   spec, chars, longs  the optstring, the same without its + or -, and the long options
#   word, part, more    the word being read, and the two pieces of what is left of it
#   opt, key            the option at hand, as it is printed; and a long name, as it was typed
#   out, arg            the output for options and for operands; outs and args hold what came before
#   text, style         a word, quoted; and the function that does it under -u or -s tcsh
#   hook                the function that takes errors in place of a message, if any
#   left, exit          how many words are left of a long list; and the status

# Sets the options that this code expects. Only bash reaches its command, and mksh its option.
# shellcheck disable=SC3041,SC3044
_g_begin() {
	_g_undo='' _g_style='' _g_hook='' _g_plus=+ _g_more=''
	case ${BASH_VERSION+b}/$- in
	B*) shopt -u nocasematch && _g_undo='shopt -s nocasematch' ;;
	/*U*) set +U && _g_undo='set -U' ;;
	esac
}

# Leaves no trace but the status.
_g_end() {
	eval "$_g_undo"
	set -- "$_g_exit"
	unset _g_undo _g_style _g_hook _g_plus _g_exit _g_name _g_quiet _g_a _g_spec _g_longs \
		_g_chars _g_order _g_next _g_left _g_word _g_opt _g_out _g_outs _g_arg _g_args \
		_g_head _g_tail _g_part _g_more _g_text _g_key _g_row _g_hits _g_rivals
	return "$1"
}

# Whether a variable that is set would reach a program. bash as sh sets POSIXLY_CORRECT for itself.
# shellcheck disable=SC3044
_g_exported() {
	if [ "${BASH_VERSION-}" ] && command -v compgen >/dev/null; then
		compgen -e -X "!$1" >/dev/null
	else
		[ "$(export -p)" = "$(export "${1?}" && export -p)" ]
	fi
}

# Cuts the text $2 after $1 bytes, into head and tail. In a pattern, ? may be several bytes.
_g_cut() {
	case ${KSH_VERSION-} in
	'@(#)'[LM]*) eval '_g_head=${2:0:$1}.' ;;
	*) _g_head=$(command printf "%.$1s." "$2") ;;
	esac
	_g_head=${_g_head%.}
	_g_tail=${2#"$_g_head"}
}

# Moves the start of more to part. Each step along a text copies it, so a long one goes in parts.
_g_chunk() {
	case ${#_g_more} in
	????*) _g_cut 999 "$_g_more" && _g_part=$_g_head _g_more=$_g_tail && _g_flush ;;
	*) _g_part=$_g_more _g_more='' ;;
	esac
}

# Adding to a text copies it too, so options (out) and operands (arg) are set aside now and then.
_g_flush() {
	_g_outs=$_g_outs$_g_out _g_args=$_g_args$_g_arg
	_g_out='' _g_arg=''
}

# Prints a line, with no newline if there is an empty $2. mksh has no printf of its own.
_g_say() {
	case ${KSH_VERSION-} in
	'@(#)'*) print -r"${2+n}" -- "$1" ;;
	*) command printf '%s%b' "$1" "${2-\\n}" ;;
	esac
}

# Notes an error, with its message if it has one. A leading colon silences it, and so does quiet=:
_g_fail() {
	_g_exit=$((_g_exit | 1))
	case $_g_hook/${1:+$_g_quiet$_g_chars.} in
	_*) "$_g_hook" "$1" ;;
	/[!:]*) _g_say "$_g_name: $1" >&2 || _g_exit=3 ;;
	esac
}

# it's  ->  'it'\''s'
_g_quote() {
	_g_text='' _g_tail=$1.
	case $_g_style${#1} in
	_*) "$_g_style" "$1" && return ;;
	????*) _g_text=$(_g_split 2>/dev/null) && _g_tail='' ;;
	esac
	while case $_g_tail in *\'*) ;; *) break ;; esac do
		_g_text=$_g_text${_g_tail%%\'*}\'\\\'\' _g_tail=${_g_tail#*\'}
	done
	_g_text=$_g_text$_g_tail
	_g_text=" '${_g_text%.}'"
}

# The same in linear time, in a subshell, for a long word. It fails if IFS is read-only.
_g_split() {
	set -f -- ''
	IFS=\'
	for _g_head in $_g_tail; do
		_g_say "$1$_g_head" '' && set -- \'\\\'\'
	done
}

# Adds the option, with $1 for its argument, to the output.
_g_put() {
	case $_g_style$_g_opt,$1 in
	_* | ' -'[?+-],* | *\'*) _g_quote "$1" && _g_add ;;
	*) _g_out="$_g_out$_g_opt '$1'" ;;
	esac
}

# Adds opt and text to the output. util-linux cannot tell the option -? from an error. And it looks
# for a letter's colon in the whole optstring, where it finds the prefix first: with +a+: it takes
# an argument and does not print it.
_g_add() {
	case $_g_opt,$_g_spec in
	' -?,'*) _g_fail '' && return ;;
	' -+,+:'* | ' --,-:'*) [ "$_g_text" ] || _g_quote '' ;;
	' -+,+'* | ' --,-'*) _g_text='' ;;
	esac
	_g_out=$_g_out$_g_opt$_g_text
}

# -abc, -fvalue, -f value, -W name
_g_cluster() {
	_g_part=${_g_word#-}
	case $_g_a in a) _g_long_only ;; esac
	case ${#_g_part} in ????*) _g_more=$_g_part && _g_chunk ;; esac
	while case $_g_part in '') case $_g_more in '') return ;; esac && _g_chunk ;; esac do
		case $_g_part in
		# Spelt out, since a range of letters depends on the locale.
		[0-9abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ]*)
			# The first letter. With % this is slow in dash, with no ? it is wrong in ksh93, and in
			# one step it is wrong in bash 4.
			_g_row=${_g_part#??}
			_g_head=${_g_part%%?"$_g_row"} _g_part=${_g_part#?}
			;;
		*) _g_cut 1 "$_g_part" && _g_part=$_g_tail ;;
		esac
		# The letter, then what follows it in the optstring; or all of that, if it is not there.
		case $_g_head/${_g_chars#*"$_g_head"} in
		[:\;]/* | ?/"$_g_chars") _g_fail "invalid option -- '$_g_head'" ;;
		W/\;*) _g_short name ;;
		?/::*) _g_short maybe ;;
		?/:*) _g_short value ;;
		[?+-]*) _g_opt=" -$_g_head" _g_text='' && _g_add ;;
		*) _g_out="$_g_out -$_g_head" ;;
		esac
	done
}

# A letter that takes the rest of its word, or perhaps the next one
_g_short() {
	set -- "$1" "$_g_part$_g_more"
	_g_opt=" -$_g_head" _g_part='' _g_more=''
	case $1:$2 in
	name: | value:) _g_next=$1 ;;
	name:*) _g_long '-W ' "$2" ;;
	*) _g_put "$2" ;;
	esac
}

# Goes through the table for the names that start with key. $1 is the dashes.
_g_find() {
	_g_tail=$_g_longs _g_hits='' _g_rivals=''
	while [ "$_g_tail" ]; do
		_g_row=${_g_tail%%,*} _g_tail=${_g_tail#*,}
		_g_head=${_g_row%:}
		_g_head=${_g_head%:}
		case $_g_head in
		"$_g_key"?*) _g_rivals="$_g_rivals '$1$_g_head'" ;;
		# No name is empty, and none has a comma.
		"${_g_key:-,}") _g_hits='' _g_tail='' ;;
		*) continue ;;
		esac
		_g_hits=${_g_hits:++}+${_g_row#"$_g_head"} _g_opt=" --$_g_head"
	done
}

# --name, --name=value, --name value. $1 is the dashes and $2 the rest. With : for $3, an unknown
# name is no error, and is left in part.
_g_long() {
	# Looking for the = takes quadratic time, so a long word is cut where no name can reach.
	case ${#2} in ????*) _g_cut "${#_g_longs}0" "$2" ;; *) _g_head=$2 ;; esac
	_g_key=${_g_head%%=*}
	_g_opt=" --$_g_key" _g_part=''
	# The table is like all,file:,color::, and a whole name that starts no other needs no search.
	case ,$_g_longs=$_g_key in
	*=*[:,]* | *,"$_g_key"*,"$_g_key"*) _g_find "$1" ;;
	*,"$_g_key",*) _g_hits=+ ;;
	*,"$_g_key":,*) _g_hits=+: ;;
	*) _g_find "$1" ;;
	esac
	# A + if one name matches and ++ if more do, the colons of the last, and the word
	case $_g_hits/$2 in
	/*) _g_part=${3+$2} && "${3-_g_fail}" "unrecognized option '$1$2'" ;;
	++*) _g_fail "option '$1$2' is ambiguous; possibilities:$_g_rivals" ;;
	+/*=*) _g_fail "option '$1${_g_opt#???}' doesn't allow an argument" ;;
	+/*) _g_out=$_g_out$_g_opt ;;
	*=*) _g_put "${2#*=}" ;;
	+:/*) _g_next=value$1 ;;
	*) _g_put '' ;;
	esac
}

# Adds the word to the operands or, if the optstring starts with -, where it stands.
_g_operand() {
	_g_quote "$_g_word"
	case $_g_order$_g_next in
	-) _g_out=$_g_out$_g_text && return ;;
	?*) _g_next=rest ;;
	esac
	_g_arg=$_g_arg$_g_text
}

# Scans a script's parameters, and leaves getopt's output in out. Five variables give the call:
# name (-n), spec (-o), longs (-l), quiet (-q) and a (-a).
# The variable next says what the next word is:
#
#   (empty)  anything
#   value    the argument of the option before it; for a long one, with its dashes, as in value--
#   name     a long option, after -W
#   kept     under -U, perhaps the argument of an unknown option
#   rest     an operand, after -- or the operand that stopped the scan
_g_parse() {
	_g_exit=0 _g_order='' _g_next='' _g_left=$# _g_out='' _g_outs='' _g_arg='' _g_args=''
	case ${POSIXLY_CORRECT+set} in
	set) _g_exported POSIXLY_CORRECT && _g_order=+ _g_spec=$_g_plus${_g_spec#+} ;;
	esac
	_g_chars=${_g_spec#[+-]}
	_g_order=${_g_spec%"$_g_chars"}$_g_order
	for _g_word; do
		# Only -U and a long list need anything done between words. The loop has its own list by now,
		# and bash 3.2 would copy the parameters at each call of a function.
		case $_g_hook$_g_left in
		???*) case $_g_next$((_g_left -= 1)) in kept*) _g_guess ;; *[05]0) _g_flush && set -- ;; esac ;;
		esac
		case $_g_next:$_g_word in
		:--) _g_next=rest ;;
		:--*) _g_long -- "${_g_word#--}" ;;
		:-[abcdefghijklmnopqrstuvwxyz])
			# A call costs bash more than all the rest, so -v and -f value are read here.
			case ${_g_chars#*"${_g_word#-}"} in
			"$_g_chars" | ::*) _g_cluster ;;
			:*) _g_opt=" $_g_word" _g_next=value ;;
			*) _g_out="$_g_out $_g_word" ;;
			esac
			;;
		:-?*) _g_cluster ;;
		value*) _g_next='' && _g_put "$_g_word" ;;
		name*) _g_next='' && _g_long '-W ' "$_g_word" ;;
		*)
			# And so is an operand that needs no more than quotes.
			case $_g_style$_g_order:$_g_word in
			[!:]* | *\'*) _g_operand ;;
			*) _g_arg="$_g_arg '$_g_word'" ;;
			esac
			;;
		esac
	done
	case $_g_next in
	value | name) _g_fail "option requires an argument -- '${_g_opt#??}'" ;;
	value*) _g_fail "option '${_g_next#value}${_g_opt#???}' requires an argument" ;;
	esac
	_g_out="$_g_outs$_g_out --$_g_args$_g_arg"
}

# A block for parse_options ends here, unless it is for -a.

# Under -a. If f is in the optstring, -f is short, and -fx is too unless it starts a long name.
# What is short is left in part.
_g_long_only() {
	_g_row=${_g_part#??}
	case ${#_g_part}/$_g_chars in
	1/*"$_g_part"*) ;;
	*/*"${_g_part%%?"$_g_row"}"*) _g_long - "$_g_part" : ;;
	*) _g_long - "$_g_part" ;;
	esac
}

# A block for -a ends here.

# Prints the result. sh cannot ask why a write failed, so this names the usual reason.
_g_print() {
	_g_exit=${_g_exit:-0}
	_g_say "$1" 2>/dev/null && return
	# ksh93 would send the unwritten text to the next stream that it writes to.
	_g_say '' >/dev/null
	# util-linux says less if the text outgrew its buffer, and nothing if the stream was closed.
	if [ "${#1}" -ge 4096 ]; then
		set -- ''
	elif (: 9>&1) 2>/dev/null; then
		set -- ': No space left on device'
	else
		return 0
	fi
	_g_exit=3
	_g_say "getopt: write error$1" >&2 || :
}

# The rest reads getopt's own command line.

# These are called through style and hook, or serve those that are.
# shellcheck disable=SC2317
{
	# -u
	_g_bare() {
		_g_text=" $1"
	}

	# -s tcsh, which splits at white space and expands ! even between quotes
	_g_quote_csh() {
		_g_text=" '" _g_more=$1
		while [ "$_g_more" ]; do
			_g_chunk
			_g_row=''
			while [ "$_g_part" ]; do
				_g_head=${_g_part#??}
				_g_head=${_g_part%%?"$_g_head"} _g_part=${_g_part#?}
				case $_g_head in
				\\) _g_head=\\\\ ;;
				"$_g_nl") _g_head=\\n ;;
				[\'![:space:]]) _g_head=\'\\$_g_head\' ;;
				esac
				_g_row=$_g_row$_g_head
			done
			_g_text=$_g_text$_g_row
		done
		_g_text=$_g_text\'
	}

	# -U: in place of a message, the word at fault, once. This may be in the middle of a cluster.
	_g_keep() {
		# Nothing under POSIXLY_CORRECT (order is then ++), nor for a missing argument under a leading colon
		case ${_g_next:+$_g_chars}/$_g_order in */++ | :*) return ;; esac
		set -- "$_g_part" "$_g_more"
		_g_part='' _g_more='' _g_opt=''
		[ -z "${_g_word+set}" ] || _g_put "$_g_word"
		unset _g_word
		_g_part=$1 _g_more=$2 _g_next=''
		[ "$1$2" ] || _g_next=kept
	}

	# The next word is taken for that option's argument, unless it has a dash. It may be so for
	# every word, and then the loop never flushes.
	_g_guess() {
		case $_g_word in -*) _g_next='' ;; *) _g_next=value ;; esac
		case $_g_left in *00) _g_flush ;; esac
	}

	# An error among getopt's own options is the last thing that counts, so it ends its cluster.
	_g_own_fail() {
		_g_error=$1 _g_part='' _g_more=''
	}
}

# Ends a wrong call of getopt itself.
_g_refuse() {
	_g_exit=2
	_g_say "getopt: $1${_g_nl}Try 'getopt --help' for more information." >&2 || _g_exit=3
}

# Spells out one of getopt's own words, in out: -qoab: is -q -o 'ab:', and --long is --longoptions.
_g_spell_out() {
	set -- "$1" "${2+.}" "$_g_a"
	_g_a='' _g_hook=_g_own_fail _g_spec=ahl:n:o:qQs:TuUV
	_g_longs=options:,longoptions:,quiet,quiet-output,shell:,test,unquoted,help,alternative,name:,version,
	# --unknown shows itself only when spelt out this far, so that --un still means --unquoted.
	case $1 in --unk*) _g_longs=unknown, ;; esac
	_g_parse "$1"
	_g_exit='' _g_a=$3 _g_out=${_g_out% --}
	# The argument that seemed to be missing may be the next word.
	case $_g_next$2 in value*.) _g_error='' _g_out=$_g_out$_g_opt ;; esac
}

# -l, in which spaces, tabs and newlines part the names too
_g_add_names() {
	_g_tail=$1, _g_head=" 	$_g_nl"
	while case $_g_tail in *["$_g_head"]*) ;; *) break ;; esac do
		_g_l=$_g_l${_g_tail%%["$_g_head"]*}, _g_tail=${_g_tail#*["$_g_head"]}
	done
	_g_l=$_g_l$_g_tail
	case ,$_g_l in *,:,* | *,::,*) _g_refuse 'empty long option after -l or --long argument' ;; esac
}

# Only for tcsh does it matter what is white space, and that a character may end in a backslash.
_g_in_bytes() (
	(LC_ALL=C) 2>/dev/null && LC_ALL=C
	_g_parse "$@" && "$_g_Q" "$_g_out"
	exit "$_g_exit"
)

# getopt [options] [--] optstring parameters, and the same with -o optstring among the options.
# Each of those options has a variable of its letter.
_g_main() {
	unset _g_o
	_g_exit='' _g_error='' _g_name=getopt _g_quiet='' _g_a='' _g_Q=_g_print \
		_g_l='' _g_s='' _g_u='' _g_U='' _g_word=${1--} _g_nl='
'
	case ${GETOPT_COMPATIBLE+set} in set) _g_exported GETOPT_COMPATIBLE && _g_word='' ;; esac
	case $_g_word in
	-*) ;;
	*)
		# getopt optstring parameters, which neither quotes nor knows a prefix
		_g_o=${1-} _g_plus=''
		shift "$(($# > 0))"
		set -- -u -o "${_g_o#"${_g_o%%[!+-]*}"}" -- "$@"
		;;
	esac
	while :; do
		# The status once there is one, 1 if another word follows, and then this word
		case $_g_exit$(($# > 1))${1-} in
		1-o | 1--options) _g_o=$2 && shift ;;
		1-l | 1--long | 1--longoptions) _g_add_names "$2" && shift ;;
		1-n | 1--name) _g_name=$2 && shift ;;
		1-s | 1--shell)
			case $2 in
			sh | bash) _g_s='' ;;
			csh | tcsh) _g_s=_g_quote_csh ;;
			*) _g_refuse 'unknown shell after -s or --shell argument' ;;
			esac
			shift
			;;
		?--) shift && break ;;
		?-a | ?--alternative) _g_a=a ;;
		?-q | ?--quiet) _g_quiet=: ;;
		?-Q | ?--quiet-output) _g_Q=: ;;
		?-u | ?--unquoted) _g_u=_g_bare ;;
		?-U | ?--unknown) _g_U=_g_keep ;;
		?-T | ?--test) _g_exit=4 ;;
		# With each of the words that scripts look for
		?-V | ?--version) _g_print 'getopt (enhanced) from getopt-long, for util-linux' ;;
		?-h | ?--help) _g_print 'usage: getopt [-aqQTuU] [-l names] [-n name] [-s shell] -o optstring -- ...' ;;
		?-?*)
			_g_spell_out "$@"
			shift
			[ "$_g_error" ] && set --
			eval "set -- $_g_out \"\$@\""
			continue
			;;
		*) break ;;
		esac
		shift
	done
	case $_g_exit/$_g_error/${_g_o+.}${1+.} in
	//) _g_refuse 'missing optstring argument' ;;
	//*)
		case ${_g_o+set} in '') _g_o=$1 && shift ;; esac
		_g_spec=$_g_o _g_longs=$_g_l _g_hook=$_g_U _g_style=${_g_u:-$_g_s}
		case $_g_style in
		*csh) _g_in_bytes "$@" && _g_exit=0 || _g_exit=$? ;;
		*) _g_parse "$@" && "$_g_Q" "$_g_out" ;;
		esac
		;;
	/*) _g_refuse "$_g_error" ;;
	esac
	unset _g_error _g_Q _g_nl _g_o _g_l _g_s _g_u _g_U
}

getopt() {
	case ${ZSH_VERSION-} in ?*) emulate -LR sh +o multibyte ;; esac
	_g_begin
	_g_main "$@"
	_g_end
}

# In ksh93, only a function of this form sees the variable of POSIXLY_CORRECT=1 getopt as exported.
# It can have a locale of its own, too.
case ${KSH_VERSION-} in Version*) eval 'function getopt { typeset LC_ALL=C; _g_begin; _g_main "$@"; _g_end; }' ;; esac
