"""The boards, a data line's pulses, and the interfaces that a platform has to implement."""
