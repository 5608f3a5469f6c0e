<?php
// Answers for composer/semver: see oracle.tcl.
require_once 'Composer/Semver/autoload.php';

use Composer\Semver\Comparator;
use Composer\Semver\Semver;
use Composer\Semver\VersionParser;

$parser = new VersionParser();
while (($line = fgets(STDIN)) !== false) {
    [$kind, $a, $b] = explode("\t", rtrim($line, "\n"));
    try {
        if ($kind === 'order') {
            [$a, $b] = [$parser->normalize($a), $parser->normalize($b)];
            echo Comparator::lessThan($a, $b) ? -1 : (Comparator::greaterThan($a, $b) ? 1 : 0), "\n";
        } else {
            echo Semver::satisfies($b, $a) ? 1 : 0, "\n";
        }
    } catch (UnexpectedValueException $refused) {
        echo "error\n";
    }
}
