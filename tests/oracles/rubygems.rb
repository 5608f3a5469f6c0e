# Answers for RubyGems: see oracle.tcl.
$stdin.each_line(chomp: true) do |line|
  kind, a, b = line.split("\t")
  version = Gem::Version.new(b)
  if kind == "order"
    puts Gem::Version.new(a) <=> version
  else
    puts Gem::Requirement.new(a.split(",")).satisfied_by?(version) ? 1 : 0
  end
rescue ArgumentError
  puts "error"
end
