# Answers for Julia and its Pkg: see oracle.tcl.
import Pkg

function answer(kind, a, b)
    kind == "print" && return VersionNumber(a)
    kind == "order" && return cmp(VersionNumber(a), VersionNumber(b))
    Int(VersionNumber(b) in Pkg.Versions.semver_spec(String(a)))
end

for line in eachline(stdin)
    println(try answer(split(line, '\t')...) catch refused "error" end)
end
