samples NUGET {
  version {semver_version {1 2 3 3 4}}
  range {
    if {[random 2]} {return [pick {"" * 1.* 0.1.* 1.0.1.* 1.* 1.1 1.1.1}][pick \
      {"" "" -* -rc* -a.*}]}
    string cat [pick {[ (}] [native_version NUGET] , [sometimes 2 {native_version NUGET}] \
      [pick {] )}]
  }
  realistic {realistic SEMVER}
  long_ranges {{[N.0.0,N.1.0)} ,}
  benchmark {rows NUGET range [1.2,3.0] collation 1.15 key 1.15}
}
