# The adapter for Ruby's OptionParser.
require 'json'
require 'optparse'

LONG = { 'none' => '', 'required' => '=VALUE', 'optional' => '[=VALUE]' }.freeze
KINDS = {
  OptionParser::InvalidOption => 'unknown-option',
  OptionParser::AmbiguousOption => 'ambiguous-option',
  OptionParser::MissingArgument => 'missing-argument',
  OptionParser::NeedlessArgument => 'unexpected-argument'
}.freeze

def parse(request)
  found = []
  parser = OptionParser.new
  parser.base.long.clear # Remove the built-in --help and --version.
  # Keep only the first option of each name.
  request['options'].uniq { |each| each['option'] }.each do |each|
    option, argument = each.values_at('option', 'argument')
    return { skip: 'cannot declare such a name' } unless option.match?(/\A(-[^-=\[\s]|--[^=\[\s]+)\z/)

    placeholder = option.start_with?('--') ? LONG[argument] : LONG[argument].delete('=')
    parser.on(option + placeholder) do |value|
      found << { option: option, value: value.is_a?(String) ? value : nil }
    end
  end
  words = request['argv'].drop(1)
  operands = request['order'] == 'stop' ? parser.order(words) : parser.permute(words)
  { outcome: { options: found, operands: operands, errors: [] } }
rescue *KINDS.keys => e
  { outcome: { options: [], operands: [], errors: [KINDS.fetch(e.class)] } }
end

$stdout.sync = true
$stdin.set_encoding('UTF-8')
puts JSON.generate(
  protocol: 1, name: 'Ruby OptionParser', version: RUBY_VERSION,
  dialects: ['gnu'], level: 'outcome', functions: %w[getopt getopt_long],
  features: %w[optional-argument stop-order sequence], lacks: ['synonyms']
)
$stdin.each_line do |line|
  request = JSON.parse(line)
  puts JSON.generate(seq: request['seq'], **parse(request))
end
