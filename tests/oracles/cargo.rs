// Answers for the semver crate: see oracle.tcl.
use semver::{Error, Version, VersionReq};
use std::io::BufRead;

fn answer(kind: &str, a: &str, b: &str) -> Result<i32, Error> {
    let version = Version::parse(b)?;
    if kind == "order" {
        return Ok(Version::parse(a)?.cmp(&version) as i32);
    }
    Ok(VersionReq::parse(a)?.matches(&version) as i32)
}

fn main() {
    for line in std::io::stdin().lock().lines() {
        let line = line.unwrap();
        let fields: Vec<&str> = line.split('\t').collect();
        match answer(fields[0], fields[1], fields[2]) {
            Ok(number) => println!("{}", number),
            Err(_) => println!("error"),
        }
    }
}
