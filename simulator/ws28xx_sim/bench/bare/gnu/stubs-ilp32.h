// The C library's headers ask for this file when they are used for 32 bits, and Debian ships only the 64-bit one.
// It lists the functions that the library lacks. Nothing of the library is linked, so it can be empty.
#pragma once
