# Prints the first block of code under a heading of the manual.
awk -v heading="### $1" '$0 == heading {found = 1} found && /^```/ {if (fences++) exit; next} fences' "$EXAMPLES/../scc-letters.1.md"
