//go:build !js

package yield

// Now does nothing here.
func Now() {}

// Sometimes does nothing here.
func Sometimes() {}
