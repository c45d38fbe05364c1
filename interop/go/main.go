// Prints the verdicts of santhosh-tekuri/jsonschema on a file of test vectors: see ../README.md.
package main

import (
	"encoding/json"
	"log"
	"os"

	"github.com/santhosh-tekuri/jsonschema/v6"
)

type group struct {
	Schema any
	Tests  []struct{ Data any }
}

func verdicts(g group) ([]bool, error) {
	const location = "urn:proviso:schema"
	compiler := jsonschema.NewCompiler()
	// A loader that knows no scheme reads neither files nor the network.
	compiler.UseLoader(jsonschema.SchemeURLLoader{})
	if err := compiler.AddResource(location, g.Schema); err != nil {
		return nil, err
	}
	schema, err := compiler.Compile(location)
	if err != nil {
		return nil, err
	}
	results := make([]bool, len(g.Tests))
	for index, test := range g.Tests {
		results[index] = schema.Validate(test.Data) == nil
	}
	return results, nil
}

func main() {
	file, err := os.Open(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	var groups []group
	decoder := json.NewDecoder(file)
	// As float64, 19.99 would lose its digits before the validator saw them.
	decoder.UseNumber()
	if err := decoder.Decode(&groups); err != nil {
		log.Fatal(err)
	}
	output := json.NewEncoder(os.Stdout)
	for _, g := range groups {
		var line any
		if line, err = verdicts(g); err != nil {
			line = err.Error()
		}
		if err := output.Encode(line); err != nil {
			log.Fatal(err)
		}
	}
}
