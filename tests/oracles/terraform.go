// Answers for HashiCorp's go-version: see oracle.tcl.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"

	version "github.com/hashicorp/go-version"
)

func answer(kind, a, b string) interface{} {
	subject, refused := version.NewVersion(b)
	if refused != nil {
		return "error"
	}
	if kind == "order" {
		other, refused := version.NewVersion(a)
		if refused != nil {
			return "error"
		}
		return other.Compare(subject)
	}
	constraints, refused := version.NewConstraint(a)
	if refused != nil {
		return "error"
	}
	if constraints.Check(subject) {
		return 1
	}
	return 0
}

func main() {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		fields := strings.Split(lines.Text(), "\t")
		fmt.Println(answer(fields[0], fields[1], fields[2]))
	}
}
