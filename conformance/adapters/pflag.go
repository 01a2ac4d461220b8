// The adapter for Go's pflag.
package main

import (
	"encoding/json"
	"errors"
	"io"
	"os"
	"strings"

	"github.com/spf13/pflag"
)

type object = map[string]any

type request struct {
	Seq     int
	Options []struct{ Option, Argument string }
	Order   string
	Argv    []string
}

// absent is the value of an option that has no argument. No real argument can contain it.
const absent = "\x00"

type recorder func(text string) error

func (record recorder) Set(text string) error { return record(text) }
func (recorder) String() string               { return "" }
func (recorder) Type() string                 { return "string" }

func kindOf(message string) string {
	if strings.HasPrefix(message, "flag needs an argument") {
		return "missing-argument"
	}
	if strings.HasPrefix(message, "invalid argument") && !strings.Contains(message, "--short -") {
		return "unexpected-argument"
	}
	return "unknown-option"
}

func parse(r request) object {
	found := []object{}
	flags := pflag.NewFlagSet("prog", pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.SetInterspersed(r.Order != "stop")
	for _, each := range r.Options {
		option, argument := each.Option, each.Argument
		name, letter := option[2:], ""
		if len(option) == 2 { // Every option needs a long name, so it gets one that no case uses.
			name, letter = "short "+option, option[1:]
		}
		if flags.Lookup(name) != nil { // Keep only the first option of each name.
			continue
		}
		flag := flags.VarPF(recorder(func(text string) error {
			if text == absent {
				found = append(found, object{"option": option, "value": nil})
			} else if argument == "none" {
				return errors.New("it takes none")
			} else {
				found = append(found, object{"option": option, "value": text})
			}
			return nil
		}), name, letter, "")
		if argument != "required" {
			flag.NoOptDefVal = absent
		}
	}
	if err := flags.Parse(r.Argv[1:]); err != nil {
		return object{"options": []object{}, "operands": []string{}, "errors": []string{kindOf(err.Error())}}
	}
	return object{"options": found, "operands": append([]string{}, flags.Args()...), "errors": []string{}}
}

func main() {
	in := json.NewDecoder(os.Stdin)
	out := json.NewEncoder(os.Stdout)
	out.Encode(object{
		"protocol": 1, "name": "Go pflag", "dialects": []string{"gnu"}, "level": "outcome",
		"functions": []string{"getopt", "getopt_long"},
		"features":  []string{"optional-argument", "stop-order", "sequence"},
		"lacks":     []string{"abbreviations"},
	})
	for r := (request{}); in.Decode(&r) == nil; r = (request{}) {
		out.Encode(object{"seq": r.Seq, "outcome": parse(r)})
	}
}
