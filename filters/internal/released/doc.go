// Package released holds the promises of earlier releases. It has no code but its
// tests: what a release wrote still opens whole, and its flags still exist.
//
// Each folder of testdata has files as the release of that name wrote them, by the
// script testdata/write. They never change; a new release adds a folder.
package released
