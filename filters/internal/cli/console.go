package cli

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"sync"
	"unicode"
)

// A console is standard error: lines of messages and, on a terminal, one live
// line below them that is drawn over and over.
type console struct {
	tool             string
	terminal, colour bool

	mu     sync.Mutex
	live   bool // the live line is on the screen
	paused int  // while positive, other text is being written
}

const eraseLine = "\r\x1b[K"

func newConsole(tool string) *console {
	terminal := isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb"
	return &console{tool: tool, terminal: terminal, colour: terminal && os.Getenv("NO_COLOR") == ""}
}

// say prints one line. Whatever of the user's text it holds stays text.
func (c *console) say(message string) {
	defer c.pause()()
	fmt.Fprintf(os.Stderr, "%s: %s\n", c.tool, Printable(message))
}

// pause keeps the live line off the screen until resume is called.
func (c *console) pause() (resume func()) {
	add := func(n int) {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.paused += n
	}
	add(1)
	c.erase()
	return func() { add(-1) }
}

// show draws the live line.
func (c *console) show(text string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.paused > 0 {
		return
	}
	text = c.tool + ": " + Printable(text)
	if c.colour {
		text = "\x1b[36m" + text + "\x1b[0m"
	}
	// Wrapping is off while the line is drawn: a wrapped line could not be erased.
	fmt.Fprint(os.Stderr, eraseLine+"\x1b[?7l"+text+"\x1b[?7h")
	c.live = true
}

// erase takes the live line off the screen.
func (c *console) erase() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.live {
		fmt.Fprint(os.Stderr, eraseLine)
		c.live = false
	}
}

// Printable spells out the control characters in s.
func Printable(s string) string {
	var text strings.Builder
	for _, r := range s {
		if unicode.IsControl(r) {
			text.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			text.WriteRune(r)
		}
	}
	return text.String()
}
