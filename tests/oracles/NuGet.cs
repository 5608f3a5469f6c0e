// Answers for NuGet.Versioning: see oracle.tcl. A floating version is held to its pattern.
using System;
using NuGet.Versioning;

static class Oracle {
  static string Answer(string kind, string a, string b) {
    NuGetVersion other, version;
    VersionRange range;
    if (!NuGetVersion.TryParse(b, out version)) return "error";
    if (kind == "print") return version.ToNormalizedString();
    if (kind == "order") {
      return NuGetVersion.TryParse(a, out other) ? Math.Sign(other.CompareTo(version)).ToString() : "error";
    }
    if (!VersionRange.TryParse(a, out range)) return "error";
    return range.Satisfies(version) && (!range.IsFloating || range.Float.Satisfies(version)) ? "1" : "0";
  }

  static void Main() {
    for (string line; (line = Console.ReadLine()) != null;) {
      string[] fields = line.Split('\t');
      Console.WriteLine(Answer(fields[0], fields[1], fields[2]));
    }
  }
}
