package costflags

import "example.com/cleave/formats/result"

// presetUnit has a preset count in thousandths of the mean weight.
const presetUnit result.Unit = 3

// divisorDigits are the significant digits of that mean, few enough for any program to keep.
const divisorDigits = 6
