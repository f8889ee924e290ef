// Included first by a source file that runs for every pixel. ESPHome builds everything for size, and a component
// cannot give flags to one file, so the file asks for speed itself.
#pragma once

// ESPHome also includes every header in its own main.cpp, through another, and that must be left as it is.
#if defined(__OPTIMIZE_SIZE__) && !defined(__clang__) && __INCLUDE_LEVEL__ == 1
#pragma GCC optimize("O2")
#endif
