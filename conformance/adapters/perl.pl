# The adapter for Perl's Getopt::Long.
use strict;
use warnings;
use Getopt::Long qw(GetOptionsFromArray);
use JSON::PP;

my %SUFFIXES = (none => '', required => '=s', optional => ':s');
my $json = JSON::PP->new->utf8;

sub kind_of {
    my ($warning) = @_;
    return 'unknown-option'   if $warning =~ /^Unknown option/;
    return 'ambiguous-option' if $warning =~ /is ambiguous/;
    return $warning =~ /does not take/ ? 'unexpected-argument' : 'missing-argument';
}

sub parse {
    my ($request) = @_;
    my (@found, @errors, @table, %declared);
    for my $each (@{ $request->{options} }) {
        my ($option, $argument) = @$each{qw(option argument)};
        my $name = $option =~ s/^--?(?=.)//r;
        return (skip => 'cannot declare such a name') if $name !~ /^\w[-\w]*$/;
        return (skip => 'cannot tell -a from --a') if ($declared{$name} // $option) ne $option;
        next if $declared{$name};    # Keep only the first option of each name.
        $declared{$name} = $option;
        push @table, $name . $SUFFIXES{$argument} => sub {
            # Getopt::Long documents '' as the value of an optional argument that is omitted.
            my $is_absent = $argument eq 'none' || ($argument eq 'optional' && $_[1] eq '');
            push @found, { option => $option, value => $is_absent ? undef : "$_[1]" };
        };
    }
    my $order = $request->{order} eq 'stop' ? 'require_order' : 'permute';
    Getopt::Long::Configure(qw(default gnu_getopt no_ignore_case), $order);
    my (undef, @words) = @{ $request->{argv} };
    local $SIG{__WARN__} = sub { push @errors, kind_of(@_) };
    GetOptionsFromArray(\@words, @table);
    return (outcome => { options => \@found, operands => [ map { "$_" } @words ], errors => \@errors });
}

sub say_json { print $json->encode({@_}), "\n" }

$| = 1;
say_json(
    protocol => 1, name => 'Perl Getopt::Long', version => "$Getopt::Long::VERSION",
    dialects => ['gnu'], level => 'outcome', functions => [qw(getopt getopt_long)],
    features => [qw(optional-argument stop-order sequence recovery)], lacks => ['synonyms'],
);
while (my $line = <STDIN>) {
    my $request = $json->decode($line);
    say_json(seq => $request->{seq}, parse($request));
}
