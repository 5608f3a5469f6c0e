# Answers for Perl's version and CPAN::Meta::Requirements: see oracle.tcl.
use strict;
use version;
use CPAN::Meta::Requirements;

sub answer {
    my ($kind, $first, $second) = @_;
    return version->new($first) <=> version->new($second) if $kind eq 'order';
    my $requirements = CPAN::Meta::Requirements->new;
    $requirements->add_string_requirement(Module => $first);
    return $requirements->accepts_module(Module => version->new($second)) ? 1 : 0;
}

while (my $line = <STDIN>) {
    chomp $line;
    print eval { answer(split /\t/, $line) } // 'error', "\n";
}
