// Package hugepages puts Go's heap on huge pages in a program that imports it, where Linux gives them on request.
//
// A short run spends more time on the first touch of each 4 KiB page than on its work, most of all in a virtual
// machine. Go leaves huge pages to the system's setting, and the usual one, "madvise", gives none unless asked. It
// maps each piece of its heap anew, which forgets any earlier advice, and the first piece before any Go code runs. So
// the advice is given in C, by wrapping the mmap that the runtime calls in a program with cgo. The heap then behaves
// as it does under the setting "always". The runtime's own tables, which are small and touched here and there, get a
// huge page to share. Without cgo, or on another system, the package does nothing.
package hugepages
