# Answers for Elixir's Version: see oracle.tcl. It warns of every != on the standard error.
for line <- IO.stream(:stdio, :line) do
  [kind, a, b] = line |> String.trim_trailing("\n") |> String.split("\t")

  try do
    case kind do
      "order" -> %{lt: -1, eq: 0, gt: 1}[Version.compare(a, b)]
      "match" -> if Version.match?(b, a), do: 1, else: 0
    end
  rescue
    _ in [Version.InvalidVersionError, Version.InvalidRequirementError] -> "error"
  end
  |> IO.puts()
end
