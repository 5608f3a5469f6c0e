// Answers for Go's semver package: see oracle.tcl.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"

	"golang.org/x/mod/semver"
)

func main() {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		fields := strings.Split(lines.Text(), "\t")
		if semver.IsValid(fields[1]) && semver.IsValid(fields[2]) {
			fmt.Println(semver.Compare(fields[1], fields[2]))
		} else {
			fmt.Println("error")
		}
	}
}
