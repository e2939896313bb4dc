package main

import (
	"testing"

	"example.com/cleave/filters/internal/scripttest"
)

func TestScripts(t *testing.T) { scripttest.Run(t) }
